//! One iterator type for every kind of list.

use std::sync::{Mutex, MutexGuard, TryLockError};

use super::boundary::{Mutable, Out, Status, call, call_with, compute, give, given, put, required};
use super::shared_options::SharedOptions;
use crate::algebra::{Element, FactoredElement, Ideal, Order, OrderIdeal};
use crate::arithmetic::{Integer, Matrix, RationalMatrix};
use crate::classes::monoid::Stratum;
use crate::collections::Listing;
use crate::primes::Prime;
use crate::runtime::{Error, Options, POLL_INTERVAL, Result, checkpoint};
use crate::varieties::{Isogeny, Polarization, PolarizedIdeal, Variety};

pub enum Item {
    Ideal(Ideal),
    Order(Order),
    Matrix(Matrix),
    Stratum(Stratum),
    Module(Vec<Ideal>),
    Factored(FactoredElement),
    Basis(RationalMatrix),
    Variety(Variety),
    Polarization(Polarization),
    Element(Element),
    OrderIdeal(OrderIdeal),
    Prime(Prime),
    Isogeny(Isogeny),
    PolarizedIdeal(PolarizedIdeal),
}

pub struct Stream(Mutex<Listing<Item>>);

impl Stream {
    pub fn new<T: 'static>(listing: Listing<T>, kind: fn(T) -> Item) -> Stream {
        Stream(Mutex::new(listing.converted(kind)))
    }

    pub fn of<T: Clone + Send + 'static>(members: Vec<T>, kind: fn(T) -> Item) -> Result<Stream> {
        let size = members.len().into();
        let member = move |index: &Integer| members[index.to_usize().expect("the index is in range")].clone();
        Ok(Stream::new(Listing::new(&size, &Options::default(), || member)?, kind))
    }

    /// Waits for another thread's step without becoming unable to stop.
    fn listing(&self) -> MutexGuard<'_, Listing<Item>> {
        loop {
            match self.0.try_lock() {
                Ok(listing) => return listing,
                Err(TryLockError::Poisoned(listing)) => return listing.into_inner(),
                Err(TryLockError::WouldBlock) => std::thread::sleep(POLL_INTERVAL / 100),
            }
            checkpoint();
        }
    }
}

/// Takes one step, unless it fails. `None` is the end.
fn step<T>(iterator: Mutable<Stream>, options: &Options, pick: fn(Item) -> Option<T>) -> Result<Option<T>> {
    let mut listing = required(iterator, "the first argument")?.listing();
    let position = listing.position().clone();
    if position == *listing.size() {
        return Ok(None);
    }
    listing.set_options(options);
    let member = pick(listing.get(&position)?)
        .ok_or_else(|| Error::BadInput("the iterator holds another kind of object".into()))?;
    listing.seek(&(position + Integer::ONE))?;
    Ok(Some(member))
}

fn next<T>(
    iterator: Mutable<Stream>,
    options: Option<&SharedOptions>,
    out: Out<*mut T>,
    pick: fn(Item) -> Option<T>,
) -> Status {
    compute(options, out, |options| step(iterator, options, pick))
}

macro_rules! pick {
    ($kind:ident) => {
        |member| if let Item::$kind(value) = member { Some(value) } else { None }
    };
}

/// The next ideal, or NULL after the last. A failure leaves the position as it was.
#[unsafe(no_mangle)]
pub extern "C" fn icm_iterator_next_ideal(
    iterator: Mutable<Stream>,
    options: Option<&SharedOptions>,
    out: Out<*mut Ideal>,
) -> Status {
    next(iterator, options, out, pick!(Ideal))
}

/// The next order, or NULL after the last.
#[unsafe(no_mangle)]
pub extern "C" fn icm_iterator_next_order(
    iterator: Mutable<Stream>,
    options: Option<&SharedOptions>,
    out: Out<*mut Order>,
) -> Status {
    next(iterator, options, out, pick!(Order))
}

/// The next element, or NULL after the last.
#[unsafe(no_mangle)]
pub extern "C" fn icm_iterator_next_element(
    iterator: Mutable<Stream>,
    options: Option<&SharedOptions>,
    out: Out<*mut Element>,
) -> Status {
    next(iterator, options, out, pick!(Element))
}

/// The next ideal of an order, or NULL after the last.
#[unsafe(no_mangle)]
pub extern "C" fn icm_iterator_next_order_ideal(
    iterator: Mutable<Stream>,
    options: Option<&SharedOptions>,
    out: Out<*mut OrderIdeal>,
) -> Status {
    next(iterator, options, out, pick!(OrderIdeal))
}

/// The next prime, or NULL after the last.
#[unsafe(no_mangle)]
pub extern "C" fn icm_iterator_next_prime(
    iterator: Mutable<Stream>,
    options: Option<&SharedOptions>,
    out: Out<*mut Prime>,
) -> Status {
    next(iterator, options, out, pick!(Prime))
}

/// The next matrix, or NULL after the last.
#[unsafe(no_mangle)]
pub extern "C" fn icm_iterator_next_matrix(
    iterator: Mutable<Stream>,
    options: Option<&SharedOptions>,
    out: Out<*mut Matrix>,
) -> Status {
    next(iterator, options, out, pick!(Matrix))
}

/// The next stratum of a monoid, or NULL after the last.
#[unsafe(no_mangle)]
pub extern "C" fn icm_iterator_next_stratum(
    iterator: Mutable<Stream>,
    options: Option<&SharedOptions>,
    out: Out<*mut Stratum>,
) -> Status {
    next(iterator, options, out, pick!(Stratum))
}

/// The next module, as an iterator over the ideals that are its summands, or NULL after the last.
#[unsafe(no_mangle)]
pub extern "C" fn icm_iterator_next_module(
    iterator: Mutable<Stream>,
    options: Option<&SharedOptions>,
    out: Out<*mut Stream>,
) -> Status {
    next(iterator, options, out, |member| Stream::of((pick!(Module))(member)?, Item::Ideal).ok())
}

/// The next factored element, or NULL after the last.
#[unsafe(no_mangle)]
pub extern "C" fn icm_iterator_next_factored(
    iterator: Mutable<Stream>,
    options: Option<&SharedOptions>,
    out: Out<*mut FactoredElement>,
) -> Status {
    next(iterator, options, out, pick!(Factored))
}

/// The next variety, or NULL after the last.
#[unsafe(no_mangle)]
pub extern "C" fn icm_iterator_next_variety(
    iterator: Mutable<Stream>,
    options: Option<&SharedOptions>,
    out: Out<*mut Variety>,
) -> Status {
    next(iterator, options, out, pick!(Variety))
}

/// The next polarisation, or NULL after the last.
#[unsafe(no_mangle)]
pub extern "C" fn icm_iterator_next_polarization(
    iterator: Mutable<Stream>,
    options: Option<&SharedOptions>,
    out: Out<*mut Polarization>,
) -> Status {
    next(iterator, options, out, pick!(Polarization))
}

/// The next polarised ideal, or NULL after the last.
#[unsafe(no_mangle)]
pub extern "C" fn icm_iterator_next_polarized_ideal(
    iterator: Mutable<Stream>,
    options: Option<&SharedOptions>,
    out: Out<*mut PolarizedIdeal>,
) -> Status {
    next(iterator, options, out, pick!(PolarizedIdeal))
}

/// The next isogeny, or NULL after the last.
#[unsafe(no_mangle)]
pub extern "C" fn icm_iterator_next_isogeny(
    iterator: Mutable<Stream>,
    options: Option<&SharedOptions>,
    out: Out<*mut Isogeny>,
) -> Status {
    next(iterator, options, out, pick!(Isogeny))
}

/// The next basis, as rows over a denominator, or NULL for both after the last.
#[unsafe(no_mangle)]
pub extern "C" fn icm_iterator_next_basis(
    iterator: Mutable<Stream>,
    options: Option<&SharedOptions>,
    rows: Out<*mut Matrix>,
    denominator: Out<*mut Integer>,
) -> Status {
    call_with(options, |options| {
        let outputs = (Some(given!(rows)), Some(given!(denominator)));
        let (rows, denominator) =
            step(iterator, options, pick!(Basis))?.map(|basis| (basis.numerator, basis.denominator)).unzip();
        put(outputs.0, rows);
        put(outputs.1, denominator);
        Ok(())
    })
}

/// The number of members from the first to the last.
#[unsafe(no_mangle)]
pub extern "C" fn icm_iterator_size(iterator: Option<&Stream>, out: Out<*mut Integer>) -> Status {
    give(out, || Ok(given!(iterator).listing().size().clone()))
}

/// Makes the member with this index the next one. The index may be the size.
#[unsafe(no_mangle)]
pub extern "C" fn icm_iterator_seek(iterator: Mutable<Stream>, index: Option<&Integer>) -> Status {
    call(|| required(iterator, "the first argument")?.listing().seek(given!(index)))
}

/// Frees an iterator.
#[unsafe(no_mangle)]
pub extern "C" fn icm_iterator_free(iterator: Option<Box<Stream>>) {
    drop(iterator);
}
