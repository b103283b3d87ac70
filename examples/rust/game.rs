//! Cram on 5 by 4 squares: each move lays a domino, and who cannot lay one has lost.
//! Run it with: cargo build --release && ttfuzz fuzz --game target/release/adapter
mod ttfuzz;

use std::collections::HashMap;

// ---- The program. Put your own in its place. ----

const WIDTH: u32 = 5;
const HEIGHT: u32 = 4;
const WIN: i32 = 1000;

/// A board and a domino each have a bit for every square that they cover.
fn dominoes(board: u32) -> Vec<u32> {
    let across = (0..WIDTH * HEIGHT).filter(|square| square % WIDTH < WIDTH - 1).map(|square| 3 << square);
    let down = (0..WIDTH * (HEIGHT - 1)).map(|square| ((1 << WIDTH) + 1) << square);
    across.chain(down).filter(|domino| domino & board == 0).collect()
}

/// Guesses by the moves that are left, for the side to move.
fn evaluate(board: u32) -> i32 {
    match dominoes(board).len() as i32 {
        0 => -WIN,
        count => count * (count % 2 * 2 - 1),
    }
}

/// An entry has a depth, and the least and the most that the value can be.
#[derive(Default)]
struct Cram {
    table: HashMap<u32, (i32, i32, i32)>,
}

impl Cram {
    fn negamax(&mut self, board: u32, depth: i32, alpha: i32, beta: i32) -> i32 {
        match self.table.get(&board) {
            Some(&(stored, least, most)) if stored >= depth && (least >= beta || least == most) => return least,
            Some(&(stored, _, most)) if stored >= depth && most <= alpha => return most,
            _ if depth == 0 || evaluate(board) == -WIN => return evaluate(board),
            _ => {}
        }
        let mut best = -2 * WIN;
        for domino in dominoes(board) {
            if best < beta {
                best = best.max(-self.negamax(board | domino, depth - 1, -beta, -alpha.max(best)));
            }
        }
        // let (alpha, beta) = (-2 * WIN, 2 * WIN); // BUG: uncomment this line to store bounds as exact values
        let (least, most) = (if best > alpha { best } else { -2 * WIN }, if best < beta { best } else { 2 * WIN });
        self.table.insert(board, (depth, least, most));
        best
    }
}

// ---- The adapter, which lends ttfuzz the rules. ----

impl ttfuzz::OwnGame for Cram {
    type Position = u32;
    type Move = u32;

    fn start(&mut self) -> u32 {
        0
    }

    fn moves(&mut self, board: &u32) -> Vec<u32> {
        dominoes(*board)
    }

    fn play(&mut self, board: &u32, domino: &u32) -> u32 {
        board | domino
    }

    fn white_to_move(&mut self, board: &u32) -> bool {
        board.count_ones() & 2 == 0
    }

    fn evaluate(&mut self, board: &u32) -> f64 {
        evaluate(*board).into()
    }

    fn show(&mut self, board: &u32) -> String {
        let row = |y: u32| String::from_iter((0..WIDTH).map(|x| ['.', '#'][(board >> (y * WIDTH + x)) as usize & 1]));
        Vec::from_iter((0..HEIGHT).map(row)).join("\n")
    }

    fn forget(&mut self) {
        self.table.clear();
    }

    fn search(&mut self, board: &u32, depth: i32) -> (Option<f64>, Option<u32>) {
        (Some(self.negamax(*board, depth, -2 * WIN, 2 * WIN).into()), None)
    }

    fn key(&mut self, board: &u32) -> u128 {
        (*board).into()
    }
}

fn main() {
    ttfuzz::serve_game(Cram::default(), "search key");
}
