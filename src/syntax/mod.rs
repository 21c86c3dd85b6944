//! From characters to tokens, and their shape: comments, prompts, titles, brackets and rows. Nothing here has a value
//! but a numeral. The grammar that gives the values is in [`text`](crate::text).
//!
//! For a matrix, `grid` drops what is drawn around the entries, `layout` finds the rows, and `row` the entries of one.

pub(crate) mod assignment;
mod comments;
pub(crate) mod grid;
mod latex;
pub(crate) mod layout;
pub(crate) mod lexer;
pub(crate) mod name;
pub(crate) mod number;
pub(crate) mod row;
pub(crate) mod source;
pub(crate) mod title;
pub(crate) mod token;
mod transcript;
pub(crate) mod vocabulary;
