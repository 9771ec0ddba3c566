//! Lists `x[0-2]{1,2}` with no allocator: a fixed-capacity builder in, owned words out.

#![no_std]

use shortlex::{Cursor, Error, FixedBuilder, Layout, Nfa, Order, Tables};

const STATES: u32 = 4;
const TRANSITIONS: usize = 3;
const MAX_LENGTH: usize = 3;

unsafe extern "C" {
    fn board_print_word(word: *const u32, length: usize);
}

fn list() -> Result<(), Error> {
    let mut builder = FixedBuilder::<{ STATES as usize }, TRANSITIONS>::new();
    let mut state = builder.add_state()?;
    builder.add_initial(state)?;
    for (low, high, may_end) in [('x', 'x', false), ('0', '2', true), ('0', '2', true)] {
        let next = builder.add_state()?;
        builder.add_transition(state, low.into()..=high.into(), next)?;
        if may_end {
            builder.add_final(next)?;
        }
        state = next;
    }

    let mut nfa_memory = [0; Nfa::memory_len(STATES, TRANSITIONS).unwrap()];
    let mut table_memory = [0; Tables::memory_len(STATES, Layout::Lean, MAX_LENGTH).unwrap()];
    let mut workspace = [0; Cursor::max_memory_len(STATES, MAX_LENGTH).unwrap()];
    let nfa = Nfa::new(&builder.spec(), &mut nfa_memory)?;
    let tables = Tables::new(nfa, Layout::Lean, MAX_LENGTH, &mut table_memory)?;
    let cursor = Cursor::new(tables, Order::Ascending, 0..=MAX_LENGTH, &mut workspace)?;
    for word in cursor.into_words::<MAX_LENGTH>() {
        let word = word?;
        // SAFETY: the pointer and the length are those of one slice.
        unsafe { board_print_word(word.as_ptr(), word.len()) };
    }
    Ok(())
}

#[unsafe(no_mangle)]
extern "C" fn main() -> i32 {
    list().is_err().into()
}

#[panic_handler]
fn panic(_: &core::panic::PanicInfo<'_>) -> ! {
    loop {}
}
