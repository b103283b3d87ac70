//! A search on ttfuzz's generated games. Put your own in its place, and let it ask a `Board` about the position.
//! Run it with: cargo build --release && ttfuzz fuzz --engine target/release/adapter
mod ttfuzz;

use ttfuzz::{Board, Flag, IndexEnd, Search};

const INFINITE: i32 = 32001;
const MATE: i32 = 32000;
const SLOTS: usize = 256;

#[derive(Clone, Copy)]
struct Entry {
    key: u64,
    value: i32,
    depth: i32,
    flag: Flag,
}

struct Engine {
    table: Vec<Option<Entry>>,
}

/// The search counts a mate from the root, and the table from the entry's own position.
fn shifted(value: i32, plies: i32) -> i32 {
    value + if value.abs() >= MATE - 512 { value.signum() * plies } else { 0 }
}

impl Search for Engine {
    fn forget(&mut self, _capacity: usize) {
        self.table = vec![None; SLOTS];
    }

    fn search(&mut self, board: Board, alpha: i32, beta: i32, depth: i32) -> i32 {
        if board.moves().is_empty() {
            return if board.is_mate() { board.ply() - MATE } else { 0 };
        }
        let slot = board.key() as usize % SLOTS;
        if let Some(entry) = self.table[slot].filter(|entry| entry.key == board.key() && board.ply() > 0) {
            let value = shifted(entry.value, -board.ply());
            let settles = match entry.flag {
                Flag::Exact => true,
                Flag::Lower => value >= beta,
                Flag::Upper => value <= alpha,
            };
            if settles && entry.depth >= depth {
                board.hit();
                return value;
            }
        }

        // At depth 0 this is quiescence: stand pat, and search only the captures.
        let mut best = if depth > 0 { -INFINITE } else { board.evaluate() };
        for chosen in board.moves().filter(|&chosen| depth > 0 || board.is_capture(chosen)) {
            if best >= beta {
                break;
            }
            let value = -self.search(board.after(chosen), -beta, -alpha.max(best), (depth - 1).max(0));
            if board.stopped() {
                return 0;
            } else if value > best {
                best = value;
                board.best_move(chosen);
            }
        }

        let flag = match best {
            _ if best >= beta => Flag::Lower,
            _ if best > alpha => Flag::Exact,
            _ => Flag::Upper,
        };
        // let depth = depth + 1; // BUG: uncomment this line to store results one ply too deep
        let value = shifted(best, board.ply());
        self.table[slot] = Some(Entry { key: board.key(), value, depth, flag });
        board.stored(value, depth, flag);
        best
    }
}

fn main() {
    let ready = "infinity 32001 mate 32000 captures moves stop capacity table";
    ttfuzz::serve(Engine { table: Vec::new() }, ready, IndexEnd::Either);
}
