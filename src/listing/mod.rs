//! The core on owned storage that grows: no buffer to size.

mod parts;
mod ranking;
mod selection;
mod spelling;
mod storage;
mod words;

pub use self::parts::Shard;
pub use self::ranking::Ranking;
pub use self::selection::Selection;
pub(crate) use self::storage::{OwnedIndex, OwnedTables};
pub use self::words::Words;
