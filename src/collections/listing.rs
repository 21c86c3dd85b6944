//! Streams over numbered collections that are too large to hold.

use std::fmt;

use crate::arithmetic::Integer;
use crate::runtime::{Calls, Options, Result, require};

/// The function from an index to its member.
pub(crate) type MemberFunction<T> = Box<dyn FnMut(&Integer) -> T + Send>;

/// The members of a collection in the order of their indices, in constant memory.
///
/// After it yields an error it ends, until [`seek`](Self::seek) starts it again.
pub struct Listing<T> {
    member: MemberFunction<T>,
    position: Integer,
    size: Integer,
    calls: Calls,
    failed: bool,
}

impl<T> Listing<T> {
    /// `prepare` runs as a call, and gives the function from an index to its member.
    pub(crate) fn new<Function: FnMut(&Integer) -> T + Send + 'static>(
        size: &Integer,
        options: &Options,
        prepare: impl FnOnce() -> Function,
    ) -> Result<Listing<T>> {
        let mut calls = Calls::new(options);
        let member = Box::new(calls.run(|| Ok(prepare()))?);
        Ok(Listing { member, position: Integer::ZERO, size: size.clone(), calls, failed: false })
    }

    /// The same listing, with `function` applied to each member.
    pub(crate) fn converted<U: 'static>(self, function: impl Fn(T) -> U + Send + 'static) -> Listing<U>
    where
        T: 'static,
    {
        let Listing { mut member, position, size, calls, failed } = self;
        Listing { member: Box::new(move |index| function(member(index))), position, size, calls, failed }
    }

    /// The number of members from the first to the last.
    pub fn size(&self) -> &Integer {
        &self.size
    }

    /// The index of the member that comes next.
    pub fn position(&self) -> &Integer {
        &self.position
    }

    /// Goes on from `index`, which may be the size.
    pub fn seek(&mut self, index: &Integer) -> Result<()> {
        if *index != self.size {
            require_index(index, &self.size)?;
        }
        self.position = index.clone();
        self.failed = false;
        Ok(())
    }

    /// Takes further steps under other options.
    pub fn set_options(&mut self, options: &Options) {
        self.calls = Calls::new(options);
    }

    /// The member with this index. The position stays as it is.
    pub fn get(&mut self, index: &Integer) -> Result<T> {
        require_index(index, &self.size)?;
        self.calls.run(|| Ok((self.member)(index)))
    }
}

impl<T> Iterator for Listing<T> {
    type Item = Result<T>;

    fn next(&mut self) -> Option<Result<T>> {
        if self.failed || self.position == self.size {
            return None;
        }
        let member = self.calls.run(|| Ok((self.member)(&self.position)));
        match member {
            Ok(_) => self.position += Integer::ONE,
            Err(_) => self.failed = true,
        }
        Some(member)
    }
}

impl<T> fmt::Debug for Listing<T> {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        write!(formatter, "Listing at {} of {}", self.position, self.size)
    }
}

pub(crate) fn require_index(index: &Integer, size: &Integer) -> Result<()> {
    require!(
        !index.is_negative() && index < size,
        "the index {index} is out of range: there are {size}, numbered from 0"
    );
    Ok(())
}
