//! The objects that JavaScript holds, each by a number.

use std::alloc::System;
use std::any::Any;
use std::cell::RefCell;
use std::rc::Rc;

use cap::Cap;
use slab::Slab;

use crate::arguments::{Argument, argument};
use crate::failure::Outcome;
use crate::reply::Reply;

#[global_allocator]
static ALLOCATOR: Cap<System> = Cap::new(System, usize::MAX);

thread_local! {
    static OBJECTS: RefCell<Slab<Rc<dyn Any>>> = const { RefCell::new(Slab::new()) };
}

impl<T: Any> Reply for Rc<T> {
    fn give(self) {
        OBJECTS.with_borrow_mut(|objects| objects.insert(self)).give();
    }
}

impl<T: Any> Argument for Rc<T> {
    fn from_head(head: f64) -> Self {
        let object = OBJECTS.with_borrow(|objects| objects[head as usize].clone());
        object.downcast().expect("the object is of the kind that the call takes")
    }
}

pub fn with_object<T: Any, R>(id: usize, call: impl FnOnce(&T) -> R) -> R {
    OBJECTS.with_borrow(|objects| {
        call(objects[id].downcast_ref().expect("the object is of the kind that the call takes"))
    })
}

pub fn release() -> Outcome<()> {
    OBJECTS.with_borrow_mut(|objects| objects.remove(argument("id")));
    Ok(())
}

pub fn bytes_in_use() -> Outcome<usize> {
    Ok(ALLOCATOR.allocated())
}
