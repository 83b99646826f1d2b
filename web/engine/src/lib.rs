//! The library's calls as WebAssembly exports. `web/src/protocol.ts` has their types.
//!
//! The page puts a file's bytes at `room`, makes a call with numbers, and finds its JSON at `reply`.

mod session;

use acoperire::{Half, Locale};
use serde_json::{json, Value};
use session::Session;
use std::cell::{Cell, RefCell};

thread_local! {
    static BYTES: RefCell<Vec<u8>> = RefCell::default();
    static LOCALE: Cell<Locale> = Cell::default();
    static SESSION: RefCell<Option<Session>> = RefCell::default();
}

#[no_mangle]
extern "C" fn room(size: usize) -> *mut u8 {
    BYTES.set(vec![0; size]);
    reply()
}

#[no_mangle]
extern "C" fn reply() -> *mut u8 {
    BYTES.with_borrow_mut(|bytes| bytes.as_mut_ptr())
}

/// Chooses the language of all later replies.
#[no_mangle]
extern "C" fn speak(is_romanian: bool) -> usize {
    LOCALE.set(if is_romanian { Locale::Romanian } else { Locale::English });
    send(Value::Null)
}

/// A bad input leaves the last good one in place.
#[no_mangle]
extern "C" fn read() -> usize {
    send(match Session::read(&BYTES.take(), LOCALE.get()) {
        Ok(session) => SESSION.with_borrow_mut(|kept| kept.insert(session).summary()),
        Err(refusal) => json!({"message": refusal.message, "line": refusal.line}),
    })
}

#[no_mangle]
extern "C" fn answer(k: usize) -> usize {
    ask(|session| session.answer(k))
}

#[no_mangle]
extern "C" fn figure(k: usize, width: u32) -> usize {
    ask(|session| session.figure(k, width, LOCALE.get()))
}

#[no_mangle]
extern "C" fn sweep_from_right(doubled_length: u32) -> usize {
    ask(|session| session.sweep_from_right(Half::from_doubled(doubled_length.into())))
}

#[no_mangle]
extern "C" fn sweep_from_left(doubled_length: u32) -> usize {
    ask(|session| session.sweep_from_left(Half::from_doubled(doubled_length.into())))
}

#[no_mangle]
extern "C" fn judge(k: usize) -> usize {
    ask(|session| session.judge(k, &BYTES.take(), LOCALE.get()))
}

#[no_mangle]
extern "C" fn curve() -> usize {
    ask(Session::curve)
}

#[no_mangle]
extern "C" fn answers() -> usize {
    ask(Session::answers)
}

/// A negative `index` chooses the query that cost the most.
#[no_mangle]
extern "C" fn check(index: i32, width: u32) -> usize {
    ask(|session| session.check(&BYTES.take(), index.try_into().ok(), width, LOCALE.get()))
}

#[no_mangle]
extern "C" fn is_input() -> usize {
    send(acoperire::read_problem(&BYTES.take()[..]).is_ok().into())
}

#[no_mangle]
extern "C" fn generate(shape: usize, n: u32, seed: u32) -> usize {
    let problem = acoperire::Shape::ALL.get(shape).and_then(|shape| shape.problem(n, seed.into()));
    send(problem.map(|problem| problem.to_string()).into())
}

/// Null stands for a question that has no answer.
fn ask(question: impl FnOnce(&Session) -> Option<Value>) -> usize {
    send(SESSION.with_borrow(|session| question(session.as_ref()?)).into())
}

fn send(value: Value) -> usize {
    BYTES.set(value.to_string().into_bytes());
    BYTES.with_borrow(Vec::len)
}
