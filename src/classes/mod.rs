//! The products of the local answers: overorders, weak classes and ideal classes.

mod diagram;
pub(crate) mod isomorphism;
pub(crate) mod monoid;
pub(crate) mod overorders;
mod tables;
pub(crate) mod weak;
