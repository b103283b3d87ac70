//! The ttfuzz kit for Rust. It has no dependencies, and is yours to copy, under the Apache License 2.0.
//!
//! - To trace your real search, see [`trace`].
//! - For your own game, hand [`serve_game`] an [`OwnGame`].
//! - For ttfuzz's generated games, hand [`serve`] a [`Search`].
#![allow(dead_code)]

use std::cell::RefCell;
use std::fmt::{Display, Write as _};
use std::io::{BufRead, Write as _};
use std::panic::{catch_unwind, AssertUnwindSafe};
use std::sync::atomic::{AtomicI64, Ordering};

/// Prints the trace of a real search, by which ttfuzz checks each cutoff of its table.
///
/// Rename your search, and let all recursive calls go through a wrapper:
///
/// ```ignore
/// fn search(board: &mut Board, depth: i32, alpha: i32, beta: i32) -> i32 {
///     let node = trace::enter(depth, alpha, beta, board.key(), || board.fen());
///     node.leave(search_node(board, depth, alpha, beta))
/// }
/// ```
///
/// At the cutoff, write `return trace::hit(entry.value)`. The plies are counted for you. A node is
/// marked as stopped if it gives `None` or `Err`, or is dropped without `leave`. With `stored`, `found` and
/// `made`, a finding names the faulty line.
///
/// All of this is compiled out, unless the environment variable `TTFUZZ_TRACE` is set for the build, as in
/// `TTFUZZ_TRACE=- cargo build`. The lines go to standard output, or to the file that it names when the program runs.
pub mod trace {
    use std::cell::RefCell;
    use std::fmt::{Arguments, Display};
    use std::fs::File;
    use std::io::{BufWriter, Write};

    /// Whether this build prints a trace.
    pub const IS_ON: bool = option_env!("TTFUZZ_TRACE").is_some();

    /// What a search returns. Implement it for a type of your own, with `None` if it gave up.
    pub trait Score {
        fn score(&self) -> Option<f64>;
    }

    macro_rules! numbers {
        ($($number:ty),*) => {$(
            impl Score for $number {
                #[allow(clippy::unnecessary_cast)]
                fn score(&self) -> Option<f64> {
                    Some(*self as f64)
                }
            }
        )*};
    }
    numbers!(i8, i16, i32, i64, isize, u8, u16, u32, u64, usize, f32, f64);

    impl<S: Score> Score for Option<S> {
        fn score(&self) -> Option<f64> {
            self.as_ref().and_then(Score::score)
        }
    }

    impl<S: Score, E> Score for Result<S, E> {
        fn score(&self) -> Option<f64> {
            self.as_ref().ok().and_then(Score::score)
        }
    }

    /// A value with its move.
    impl<S: Score, M> Score for (S, M) {
        fn score(&self) -> Option<f64> {
            self.0.score()
        }
    }

    struct State {
        file: Option<BufWriter<File>>,
        open_nodes: Vec<(usize, String)>,
        give_ups: u64,
    }

    thread_local! {
        static STATE: RefCell<State> = RefCell::new(State { file: open_file(), open_nodes: Vec::new(), give_ups: 0 });
    }

    /// A node that has been entered.
    #[must_use = "call leave with the node's value"]
    pub struct Node {
        give_ups: u64,
        value: Option<f64>,
        is_partial: bool,
    }

    /// Enters a node. `key` is the hash key, or 0 if there is none. Compute `position` from the board
    /// and not from the key, with the side to move and no history.
    #[inline]
    pub fn enter<T: Display>(
        depth: impl Score,
        alpha: impl Score,
        beta: impl Score,
        key: u64,
        position: impl FnOnce() -> T,
    ) -> Node {
        let mut node = Node { give_ups: 0, value: None, is_partial: false };
        if IS_ON {
            let text = position().to_string().trim().replace('\n', "/");
            let key = key_text(key);
            let ply = with(|state| {
                node.give_ups = state.give_ups;
                state.open_nodes.last().map_or(0, |(ply, outer)| ply + usize::from(*outer != text))
            });
            say(format_args!("enter {ply} {} {key} {text}", window(depth, alpha, beta)));
            with(|state| state.open_nodes.push((ply, text)));
        }
        node
    }

    impl Node {
        /// Says whether it leaves a move out, as for a singular extension or a later MultiPV line.
        #[inline]
        pub fn partial(mut self, is_partial: bool) -> Node {
            self.is_partial = is_partial;
            self
        }

        /// Leaves it, and returns its result.
        #[inline]
        pub fn leave<S: Score>(mut self, result: S) -> S {
            self.value = if IS_ON { result.score() } else { None };
            result
        }
    }

    impl Drop for Node {
        #[inline]
        fn drop(&mut self) {
            if IS_ON {
                let is_whole = with(|state| state.open_nodes.pop().is_some() && state.give_ups == self.give_ups);
                match self.value.filter(|_| is_whole) {
                    Some(value) if self.is_partial => say(format_args!("leave {value} partial")),
                    Some(value) => say(format_args!("leave {value}")),
                    None => {
                        gave_up();
                        say(format_args!("leave - stopped"));
                    }
                }
            }
        }
    }

    /// Says that the table lets the node return with an entry's value, and returns that.
    #[inline]
    pub fn hit<S: Score>(value: S) -> S {
        if IS_ON {
            say(format_args!("hit {}", number(&value)));
        }
        value
    }

    /// Says that the node cuts off by the entry of a child that it does not search. All is as that child would have
    /// had it, so in negamax the window and the value are negated.
    #[inline]
    pub fn child_hit<T: Display>(
        depth: impl Score,
        alpha: impl Score,
        beta: impl Score,
        key: u64,
        position: impl FnOnce() -> T,
        value: impl Score,
    ) {
        enter(depth, alpha, beta, key, position).leave(hit(value));
    }

    /// Says the node's depth and window, just before the lookup and wherever it raises its own depth.
    #[inline]
    pub fn now(depth: impl Score, alpha: impl Score, beta: impl Score) {
        if IS_ON {
            say(format_args!("now {}", window(depth, alpha, beta)));
        }
    }

    /// What a stored value says. `None` is for one that the lookup never uses.
    #[derive(Clone, Copy)]
    pub enum Bound {
        None,
        Lower,
        Upper,
        Exact,
    }

    /// Says what is stored. Call it in the table's store function, with its arguments after the adjustment for
    /// mates, even if it then writes nothing. Mark that `#[track_caller]`, and a finding names the line that called it.
    ///
    /// `key` is 0 if the position is the key, and `slot` is the entry's index, or the key again in a map.
    #[inline]
    #[track_caller]
    pub fn stored(
        key: u64,
        slot: usize,
        depth: impl Score,
        bound: Bound,
        value: impl Score,
        chosen: Option<impl Display>,
    ) {
        if IS_ON {
            let place = std::panic::Location::caller();
            say(format_args!(
                "store {} {}:{}",
                row(key, slot, depth, bound, value, chosen),
                place.file(),
                place.line()
            ));
        }
    }

    /// Says what a probe for a key has found, with the fields as they are held.
    #[inline]
    pub fn found(
        key: u64,
        slot: usize,
        depth: impl Score,
        bound: Bound,
        value: impl Score,
        chosen: Option<impl Display>,
    ) {
        if IS_ON {
            say(format_args!("entry {}", row(key, slot, depth, bound, value, chosen)));
        }
    }

    /// Says that the node makes a move, before its child is entered. A null move is `"-"`.
    #[inline]
    pub fn made(chosen: impl Display) {
        if IS_ON {
            say(format_args!("move {}", word(Some(chosen))));
        }
    }

    /// Says that a flag of the clock makes the node return. It and all nodes above it are then marked as stopped.
    #[inline]
    pub fn gave_up() {
        if IS_ON {
            with(|state| state.give_ups += 1);
        }
    }

    /// Says that a side that is mated p plies below the root scores `-(score - p)`. Over UCI it is not needed.
    pub fn mate(score: impl Score) {
        if IS_ON {
            say(format_args!("mate {}", number(&score)));
        }
    }

    /// Says that the table has been emptied.
    pub fn clear() {
        if IS_ON {
            say(format_args!("clear"));
        }
    }

    fn with<T>(action: impl FnOnce(&mut State) -> T) -> T {
        STATE.with(|state| action(&mut state.borrow_mut()))
    }

    /// A search may get a new thread each time, so only the first empties the file.
    fn open_file() -> Option<BufWriter<File>> {
        static EMPTIED: std::sync::Once = std::sync::Once::new();
        let name = std::env::var_os("TTFUZZ_TRACE").filter(|name| !name.is_empty() && name != "-")?;
        EMPTIED.call_once(|| drop(File::create(&name)));
        let file = File::options().append(true).open(&name);
        Some(BufWriter::new(file.expect("cannot write the trace that TTFUZZ_TRACE names")))
    }

    fn say(line: Arguments) {
        with(|state| match &mut state.file {
            // A thread's buffer may never be dropped, so it is written out whenever no node is open.
            Some(file) => writeln!(file, "ttf {line}")
                .and_then(|()| if state.open_nodes.is_empty() { file.flush() } else { Ok(()) })
                .expect("cannot write the trace"),
            None => println!("ttf {line}"),
        });
    }

    fn number(value: &impl Score) -> f64 {
        value.score().unwrap_or(f64::NAN)
    }

    fn key_text(key: u64) -> String {
        if key == 0 {
            "-".to_owned()
        } else {
            format!("{key:x}")
        }
    }

    fn word(chosen: Option<impl Display>) -> String {
        let text = chosen.map(|chosen| chosen.to_string().replace(char::is_whitespace, "_"));
        text.filter(|text| !text.is_empty()).unwrap_or_else(|| "-".to_owned())
    }

    fn row(
        key: u64,
        slot: usize,
        depth: impl Score,
        bound: Bound,
        value: impl Score,
        chosen: Option<impl Display>,
    ) -> String {
        let bound = ["none", "lower", "upper", "exact"][bound as usize];
        format!("{} {slot} {} {bound} {} {}", key_text(key), number(&depth), number(&value), word(chosen))
    }

    fn window(depth: impl Score, alpha: impl Score, beta: impl Score) -> String {
        format!("{} {} {}", number(&depth), number(&alpha), number(&beta))
    }
}

// ---- Your own game ----

/// The rules of your game. A position is known by its text and its side, and a move by how it displays.
/// Give it `search`, `key` or both, and name those in the words for [`serve_game`].
pub trait OwnGame {
    type Position;
    type Move: Display;

    fn start(&mut self) -> Self::Position;

    /// Returns the moves in any order, and none when the game is over. A forced pass is a move.
    fn moves(&mut self, position: &Self::Position) -> Vec<Self::Move>;

    /// Returns the position after a move.
    fn play(&mut self, position: &Self::Position, chosen: &Self::Move) -> Self::Position;

    /// A side may move twice in a row.
    fn white_to_move(&mut self, position: &Self::Position) -> bool;

    /// Returns the value for the side to move, also when the game is over.
    fn evaluate(&mut self, position: &Self::Position) -> f64;

    /// Returns a text of one line or more, with all that the moves and the eval depend on.
    fn show(&mut self, position: &Self::Position) -> String;

    /// Empties the table, and all else that outlasts a search.
    fn forget(&mut self);

    /// Searches with the full window, and returns the value, the best move or both.
    fn search(&mut self, _position: &Self::Position, _depth: i32) -> (Option<f64>, Option<Self::Move>) {
        panic!("the words have 'search', and the game does not")
    }

    /// Returns the key under which your table keeps a position.
    fn key(&mut self, _position: &Self::Position) -> u128 {
        panic!("the words have 'key', and the game does not")
    }

    /// Computes the key from nothing, if `key` is kept up move by move.
    fn fresh_key(&mut self, _position: &Self::Position) -> u128 {
        panic!("the words have 'fresh', and the game has no fresh_key")
    }
}

/// How often the search may still ask before it must give up. It goes below 0 once it has been told to.
static ASKINGS_LEFT: AtomicI64 = AtomicI64::new(i64::MAX);

/// Stands for the clock of your own game's search. It counts how often it is asked, so ask at every node. With the
/// word "stop", ttfuzz sometimes makes it true, and then ignores what the search returns.
pub fn stopped() -> bool {
    ASKINGS_LEFT.fetch_sub(1, Ordering::Relaxed) <= 0
}

/// Answers ttfuzz until it quits. Your program may print what it likes.
///
/// `words` has "search", "key" and "fresh" for the methods that the game has. It may also have "white", if
/// values are from White's view, "win N", if all values from N up are the same win, "even", if the search takes
/// only even depths, "prunes", if it guesses, so that only its trace can be judged, and "stop", if it asks [`stopped`].
pub fn serve_game<G: OwnGame>(game: G, words: &str) {
    let mut server = GameServer { game, words, path: Vec::new(), method: "" };
    for line in std::io::stdin().lock().lines().map_while(Result::ok).take_while(|line| line != "quit") {
        let (command, argument) = line.split_once(' ').unwrap_or((&line, ""));
        let answer = catch_unwind(AssertUnwindSafe(|| server.answer(command, argument))).unwrap_or_else(|panic| {
            let message = panic.downcast_ref::<String>().map(String::as_str).or(panic.downcast_ref::<&str>().copied());
            format!("error {} {}", server.method, word(&format!("panic: {}", message.unwrap_or(""))))
        });
        // The program may have left a line of its own unfinished.
        std::io::stdout().write_all(format!("\nttfuzz {answer}\n").as_bytes()).expect("ttfuzz has gone");
    }
}

/// Stands on one position, which ttfuzz moves by playing and undoing.
struct GameServer<'a, G: OwnGame> {
    game: G,
    words: &'a str,
    path: Vec<G::Position>,
    method: &'static str,
}

impl<G: OwnGame> GameServer<'_, G> {
    fn answer(&mut self, command: &str, argument: &str) -> String {
        match command {
            "ttfuzz-game" => return format!("ready {}", self.words),
            "ttfuzz" => fail("this adapter calls serve_game, so run it with --game, not with --engine"),
            "start" => {
                self.method = "start";
                self.path = vec![self.game.start()];
            }
            "undo" => drop(self.path.pop()),
            "play" => match self.call("moves", G::moves).into_iter().find(|each| word(&each.to_string()) == argument) {
                Some(chosen) => {
                    let next = self.call("play", |game, position| game.play(position, &chosen));
                    self.path.push(next);
                }
                None => return "illegal".to_owned(),
            },
            "moves" => {
                let names: Vec<String> =
                    self.call("moves", G::moves).iter().map(|each| word(&each.to_string())).collect();
                return format!("moves {} {}", self.call("evaluate", G::evaluate), names.join(" "));
            }
            "forget" => {
                self.call("forget", |game, _| game.forget());
                return "ok".to_owned();
            }
            "search" => {
                let limits: Vec<i32> = argument.split(" stop ").map(parsed).collect();
                ASKINGS_LEFT.store(limits.get(1).map_or(i64::MAX, |&stop| stop.into()), Ordering::Relaxed);
                let (value, best) = self.call("search", |game, position| game.search(position, limits[0]));
                if ASKINGS_LEFT.load(Ordering::Relaxed) < 0 {
                    return "value 0".to_owned();
                }
                let best = best.map(|chosen| word(&chosen.to_string()));
                return match (value, best) {
                    (Some(value), best) => format!("value {value} {}", best.unwrap_or_default()),
                    (None, best) => format!("move {}", best.expect("it returned neither a value nor a move")),
                };
            }
            _ => {}
        }
        self.look()
    }

    fn look(&mut self) -> String {
        let side = if self.call("white_to_move", G::white_to_move) { "w" } else { "b" };
        let mut answer = format!("position {side} {}", word(&self.call("show", G::show)));
        if self.has("key") {
            let _ = write!(answer, " \"{}\"", self.call("key", G::key));
        }
        if self.has("key") && self.has("fresh") {
            let _ = write!(answer, " \"{}\"", self.call("fresh_key", G::fresh_key));
        }
        answer
    }

    fn has(&self, wanted: &str) -> bool {
        self.words.split(' ').any(|each| each == wanted)
    }

    fn call<T>(&mut self, name: &'static str, method: impl FnOnce(&mut G, &G::Position) -> T) -> T {
        self.method = name;
        method(&mut self.game, &self.path[self.path.len() - 1])
    }
}

fn word(text: &str) -> String {
    let mut quoted = String::from('"');
    for letter in text.chars() {
        let _ = if letter <= ' ' || letter == '%' {
            write!(quoted, "%{:02X}", u32::from(letter))
        } else {
            write!(quoted, "{letter}")
        };
    }
    quoted + "\""
}

fn parsed<T: std::str::FromStr>(text: &str) -> T {
    text.parse().unwrap_or_else(|_| fail("ttfuzz sent a word that is no number"))
}

fn fail(cause: &str) -> ! {
    eprintln!("ttfuzz.rs: {cause}");
    std::process::exit(1)
}

// ---- Generated games ----

/// A search on ttfuzz's board.
pub trait Search {
    /// Empties the table, and all else that outlasts a search. It runs for every game, so keep the table small.
    /// `capacity` is the most slots to use, or 0 for all.
    fn forget(&mut self, capacity: usize);

    /// Returns the value of a position for the side to move.
    fn search(&mut self, board: Board, alpha: i32, beta: i32, depth: i32) -> i32;
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Flag {
    Exact,
    Lower,
    Upper,
}

/// Where your table takes its index from the key. See [`Board::key`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum IndexEnd {
    Either,
    Low,
    High,
}

/// A position of a generated game, which is cheap to copy. Its moves are the numbers from 0.
#[derive(Clone, Copy)]
pub struct Board<'a> {
    game: &'a Generated,
    node: usize,
    ply: i32,
}

#[derive(Clone, Default)]
struct GeneratedNode {
    colour: i32,
    eval: i32,
    is_mate: bool,
    children: Vec<usize>,
    captures: Vec<usize>,
}

#[derive(Default)]
struct Call {
    stop: usize,
    visited: Vec<usize>,
    best_move: Option<usize>,
    line: Vec<usize>,
    reports: String,
}

struct Generated {
    nodes: Vec<GeneratedNode>,
    capacity: u64,
    index_end: IndexEnd,
    reports_table: bool,
    call: RefCell<Call>,
}

impl<'a> Board<'a> {
    pub fn ply(self) -> i32 {
        self.ply
    }

    pub fn white_to_move(self) -> bool {
        self.here().colour > 0
    }

    /// Returns the static evaluation, for the side to move.
    pub fn evaluate(self) -> i32 {
        self.here().colour * self.here().eval
    }

    /// Tells whether the side to move has lost. It serves as "in check" too.
    pub fn is_mate(self) -> bool {
        self.here().is_mate
    }

    pub fn moves(self) -> std::ops::Range<usize> {
        0..self.here().children.len()
    }

    pub fn is_capture(self, chosen: usize) -> bool {
        self.here().captures.contains(&chosen)
    }

    pub fn after(self, chosen: usize) -> Board<'a> {
        let node = self.here().children[chosen];
        self.game.call.borrow_mut().visited.push(node);
        Board { game: self.game, node, ply: self.ply + 1 }
    }

    /// Tells whether the clock has run out. It counts the moves made, so ask it at every node.
    pub fn stopped(self) -> bool {
        let call = self.game.call.borrow();
        call.stop > 0 && call.visited.len() > call.stop
    }

    /// Returns the hash key. With the word "capacity", keys crowd into that many slots of a table that indexes by
    /// up to 24 of their lowest or highest bits. In some games two keys share a half, which finds a table that
    /// indexes and checks by the same 32 bits. If an entry checks fewer than 32 bits, tell [`serve`] which end is
    /// the index, so that the other always differs.
    pub fn key(self) -> u64 {
        let (node, capacity) = (self.node as u64, self.game.capacity);
        if self.game.index_end != IndexEnd::Either || !matches!(capacity, 5 | 7) {
            return self.plain_key();
        }
        // The other halves of a pair are a large prime apart, so that any index from there parts them.
        let (pair, slot) = (node / 2, mix(node / 2 % capacity));
        let own = (((pair + 1) * 0x2545_f491) & 0x3fff_ffff) + node % 2 * 0x9e37_79b1;
        if capacity == 5 {
            (own << 32) | ((slot ^ (pair << 24)) & 0xffff_ffff)
        } else {
            (((slot >> 32) ^ (pair & 0xff)) << 32) | own
        }
    }

    /// Returns the key for an engine whose keys have only 32 bits.
    pub fn key32(self) -> u32 {
        self.plain_key() as u32
    }

    /// Reports what the slot holds after a write. A mate counts from this position.
    pub fn stored(self, value: i32, depth: i32, flag: Flag) {
        let flag = ["exact", "lower", "upper"][flag as usize];
        self.report(format_args!("store {} {value} {depth} {flag}", self.node));
    }

    /// Reports that an entry cuts the search off, or narrows its window.
    pub fn hit(self) {
        self.report(format_args!("hit {}", self.node));
    }

    /// Reports the best move so far. Only the root's is kept, so it may be called at every node.
    pub fn best_move(self, chosen: usize) {
        if self.ply == 0 {
            self.game.call.borrow_mut().best_move = Some(chosen);
        }
    }

    /// Reports the best line so far, starting with the best move. Only the root's is kept.
    pub fn best_line(self, moves: &[usize]) {
        if self.ply == 0 {
            self.game.call.borrow_mut().line = moves.to_vec();
        }
    }

    fn here(self) -> &'a GeneratedNode {
        &self.game.nodes[self.node]
    }

    fn report(self, line: std::fmt::Arguments) {
        if self.game.reports_table {
            let _ = writeln!(self.game.call.borrow_mut().reports, "{line}");
        }
    }

    fn plain_key(self) -> u64 {
        const LOW: u64 = 0xff_ffff;
        const HIGH: u64 = LOW << 40;
        let node = self.node as u64;
        let slot = match node.checked_rem(self.game.capacity) {
            Some(place) => mix(place),
            None => return mix(node),
        };
        match self.game.index_end {
            IndexEnd::Low => (slot & LOW) | (mix(node) & !LOW),
            IndexEnd::High => (slot & HIGH) | (mix(node) & !HIGH),
            IndexEnd::Either => slot ^ ((node & 0xff) << 24) ^ (((node ^ (node >> 8)) & 0xff) << 32),
        }
    }
}

/// Each 16-bit end counts through all values, so that even a short check tells nodes apart.
fn mix(number: u64) -> u64 {
    let count = number + 1;
    let bits = count.wrapping_mul(0x9e37_79b9_7f4a_7c15);
    let bits = (bits ^ (bits >> 30)).wrapping_mul(0xbf58_476d_1ce4_e5b9);
    ((count * 0x9e37) << 48) | ((bits ^ (bits >> 27)) & 0xffff_ffff_0000) | ((count * 0x7c15) & 0xffff)
}

/// Answers ttfuzz until it quits. `ready` says what your search can take, such as "mate 30000 captures table".
pub fn serve(mut search: impl Search, ready: &str, index_end: IndexEnd) {
    let reports_table = ready.contains("table");
    let mut game = Generated { nodes: Vec::new(), capacity: 0, index_end, reports_table, call: RefCell::default() };
    let mut forgets = true;
    for line in std::io::stdin().lock().lines().map_while(Result::ok) {
        let words: Vec<&str> = line.split(' ').collect();
        let place = |at: usize| parsed::<usize>(words[at]);
        forgets |= matches!(words[0], "game" | "clear" | "capacity");
        match words[0] {
            "ttfuzz" => println!("ready {ready}"),
            "ttfuzz-game" => fail("this adapter calls serve, so run it with --engine; --game needs serve_game"),
            "game" => (game.nodes, game.capacity) = (vec![GeneratedNode::default(); place(1)], 0),
            "node" => {
                let node = &mut game.nodes[place(1)];
                (node.colour, node.eval) = (parsed(words[2]), parsed(words[3]));
                node.children = (5..words.len()).map(place).collect();
            }
            "mate" => game.nodes[place(1)].is_mate = true,
            "capture" => game.nodes[place(1)].captures.push(place(2)),
            "capacity" => game.capacity = parsed(words[1]),
            "search" => {
                if std::mem::take(&mut forgets) {
                    search.forget(game.capacity as usize);
                }
                let stop = if words.len() > 6 { place(6) } else { 0 };
                game.call.replace(Call { stop, visited: vec![place(1)], ..Call::default() });
                let board = Board { game: &game, node: place(1), ply: 0 };
                let value = search.search(board, parsed(words[2]), parsed(words[3]), parsed(words[4]));
                std::io::stdout().write_all(game.call.take().answer(value).as_bytes()).expect("ttfuzz has gone");
            }
            "quit" => return,
            _ => {}
        }
    }
}

impl Call {
    /// A search that is too long to list goes without its nodes, since a part would mislead.
    const MOST_VISITED: usize = 4096;

    fn answer(self, value: i32) -> String {
        let mut answer = format!("{}value {value}", self.reports);
        let visited = if self.visited.len() > Call::MOST_VISITED { Vec::new() } else { self.visited };
        for (name, numbers) in [("move", Vec::from_iter(self.best_move)), ("pv", self.line), ("visited", visited)] {
            if !numbers.is_empty() {
                let _ = write!(answer, " {name} {}", Vec::from_iter(numbers.iter().map(usize::to_string)).join(" "));
            }
        }
        answer + "\n"
    }
}
