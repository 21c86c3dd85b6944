//! Gives any bytes to every reader. Each must refuse them, or read a value that survives printing.

#![no_main]

use std::fmt::{Debug, Display};
use std::time::Duration;

use icm::text::{self, CoefficientOrder, Lines};
use icm::{Algebra, Error, Options, Order, Result};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    for line in Lines::new(bytes) {
        accepted(line.expect("reading a slice cannot fail"));
    }
    let Some(text) = accepted(text::decode(bytes)) else { return };
    reads_back(&text, text::read_integer);
    reads_back(&text, text::read_matrix);
    reads_back(&text, text::read_rational_matrix);
    reads_back(&text, text::read_polynomial);
    assert!(!text::is_blank(&text) || text::doubtful_variable(&text).is_none());
    accepted(text::read_isogeny_class(&text));
    assert_eq!(
        accepted(text::read_coefficients(&text, CoefficientOrder::ConstantFirst)).is_some(),
        accepted(text::read_coefficients(&text, CoefficientOrder::ConstantLast)).is_some()
    );
    let (polynomial, elements) = text.split_once('@').unwrap_or(("x^3 - x^2 + 5x - 5", &text));
    let options = Options::default().with_time_limit(Duration::from_millis(200));
    accepted(options.apply(|| elements_read_back(polynomial, elements)));
});

/// The value, unless the input was refused. Any other error is a finding.
fn accepted<T>(result: Result<T>) -> Option<T> {
    match result {
        Ok(value) => Some(value),
        Err(Error::BadInput(message) | Error::LimitReached(message)) if !message.is_empty() => None,
        Err(error) => panic!("{error:?}"),
    }
}

fn reads_back<T: Debug + Display + PartialEq>(text: &str, read: impl Fn(&str) -> Result<T>) {
    let Some(value) = accepted(read(text)) else { return };
    match read(&value.to_string()) {
        // Written out in full, a value can pass a limit that its formula kept.
        Err(Error::LimitReached(_)) => {}
        again => assert_eq!(again, Ok(value)),
    }
}

fn elements_read_back(polynomial: &str, elements: &str) -> Result<()> {
    let algebra = Algebra::parse(polynomial)?;
    accepted(Algebra::parse_weil_polynomial(polynomial));
    accepted(Order::parse(polynomial).and_then(|order| order.parse_ideal(elements)));
    for element in algebra.parse_generators(elements)? {
        reads_back(&element.to_string(), |text| Ok(algebra.parse_elements(text)?.remove(0)));
    }
    Ok(())
}
