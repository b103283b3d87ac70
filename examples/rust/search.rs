//! A search for Connect Four that prints a trace. It returns `None` when its time is up. Check it with:
//!   TTFUZZ_TRACE=search.trace cargo run --release && ttfuzz check search.trace
mod ttfuzz;

use ttfuzz::trace::{self, Bound};

const WIDTH: usize = 7;
const HEIGHT: usize = 6;
const INFINITE: i32 = 10_000;
const MOST_NODES: u32 = 4000;
const SLOTS: usize = 1 << 12;

/// Each column has seven bits, of which the top one stays free.
#[derive(Clone, Copy, Default)]
struct Board {
    own: u64,
    all: u64,
}

/// Counts the lines of so many stones.
fn lines(stones: u64, length: usize) -> i32 {
    let starts = |way: u32| (1..length).fold(stones, |starts, _| starts & (starts >> way));
    [1, 6, 7, 8].into_iter().map(|way| starts(way).count_ones() as i32).sum()
}

impl Board {
    /// Lists the moves from a first one on.
    fn moves(self, first: usize) -> impl Iterator<Item = usize> {
        let is_lost = lines(self.own ^ self.all, 4) > 0;
        let is_open = move |column: &usize| !is_lost && (self.all >> (7 * column + HEIGHT - 1)) & 1 == 0;
        (first..first + WIDTH).map(|column| column % WIDTH).filter(is_open)
    }

    fn after(self, column: usize) -> Board {
        Board { own: self.own ^ self.all, all: self.all | (self.all + (1 << (7 * column))) }
    }

    fn evaluate(self) -> i32 {
        let worth = |stones| 300 * lines(stones, 4).min(1) + 9 * lines(stones, 3) + 2 * lines(stones, 2);
        worth(self.own) - worth(self.own ^ self.all)
    }

    fn key(self) -> u64 {
        (self.own + self.all + 1).wrapping_mul(0x9e37_79b9_7f4a_7c15)
    }

    /// X is the side to move. The text comes from the board, and not from the key.
    fn text(self) -> String {
        let stone = |bit: usize| ['.', 'O', 'X'][(((self.all >> bit) & 1) + ((self.own >> bit) & 1)) as usize];
        let row = |y: usize| String::from_iter((0..WIDTH).map(|x| stone(7 * x + y)));
        Vec::from_iter((0..HEIGHT).rev().map(row)).join("\n")
    }
}

#[derive(Clone, Copy, Default)]
struct Entry {
    key: u64,
    depth: i32,
    least: i32,
    most: i32,
    column: usize,
}

struct Player {
    table: Vec<Entry>,
    nodes: u32,
}

impl Player {
    /// The wrapper, through which every call goes.
    fn search(&mut self, board: Board, depth: i32, alpha: i32, beta: i32) -> Option<(i32, usize)> {
        let node = trace::enter(depth, alpha, beta, board.key(), || board.text());
        node.leave(self.search_node(board, depth, alpha, beta))
    }

    fn search_node(&mut self, board: Board, depth: i32, alpha: i32, beta: i32) -> Option<(i32, usize)> {
        self.nodes += 1;
        if self.nodes > MOST_NODES {
            return None;
        } else if depth == 0 || board.moves(0).next().is_none() {
            return Some((board.evaluate(), 0));
        }
        let slot = (board.key() >> 52) as usize;
        let entry = self.table[slot];
        let is_known = entry.key == board.key();
        // let is_known = is_known || entry.depth > 0; // BUG: uncomment this line to trust a slot whatever its key
        trace::now(depth, alpha, beta);
        if is_known {
            trace::found(board.key(), slot, entry.depth, Bound::Lower, entry.least, Some(entry.column));
            trace::found(board.key(), slot, entry.depth, Bound::Upper, entry.most, Some(entry.column));
        }
        if is_known && entry.depth >= depth && (entry.least >= beta || entry.least == entry.most) {
            return Some((trace::hit(entry.least), entry.column));
        } else if is_known && entry.depth >= depth && entry.most <= alpha {
            return Some((trace::hit(entry.most), entry.column));
        }
        let (mut best, mut column) = (-INFINITE, 0);
        for chosen in board.moves(if is_known { entry.column } else { WIDTH / 2 }) {
            trace::made(chosen);
            let value = -self.search(board.after(chosen), depth - 1, -beta, -alpha.max(best))?.0;
            (best, column) = if value > best { (value, chosen) } else { (best, column) };
            if best >= beta {
                break;
            }
        }
        let (least, most) = (if best > alpha { best } else { -INFINITE }, if best < beta { best } else { INFINITE });
        self.store(slot, Entry { key: board.key(), depth, least, most, column });
        Some((best, column))
    }

    #[track_caller]
    fn store(&mut self, slot: usize, entry: Entry) {
        trace::stored(entry.key, slot, entry.depth, Bound::Lower, entry.least, Some(entry.column));
        trace::stored(entry.key, slot, entry.depth, Bound::Upper, entry.most, Some(entry.column));
        self.table[slot] = entry;
    }
}

/// Plays a game against itself, on one table.
fn main() {
    let mut player = Player { table: vec![Entry::default(); SLOTS], nodes: 0 };
    let mut board = Board::default();
    trace::clear();
    while board.moves(0).next().is_some() {
        player.nodes = 0;
        let best = (1..12).map_while(|depth| player.search(board, depth, -INFINITE, INFINITE)).last();
        board = board.after(board.moves(best.map_or(0, |(_, column)| column)).next().unwrap_or(0));
    }
}
