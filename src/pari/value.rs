//! Nested lists of integers, the only data that cross into the shim. The encoding is in `values.c`.

use crate::arithmetic::{Integer, Matrix, Polynomial, PowerProduct};
use crate::runtime::require_room;

const NEGATIVE: u64 = 1;
const LIST: u64 = 2;

/// An element of one field, as a product of powers of integers of it. A base is given by its integral coordinates.
pub(crate) type IntegralProduct = PowerProduct<Vec<Integer>>;

/// An argument of an operation.
pub(super) trait Encode {
    fn encode(&self, words: &mut Vec<u64>);
}

impl Encode for Integer {
    fn encode(&self, words: &mut Vec<u64>) {
        let head = words.len();
        words.push(0);
        self.append_magnitude_words(words);
        words[head] = 4 * (words.len() - head - 1) as u64 + u64::from(self.is_negative());
    }
}

impl Encode for usize {
    fn encode(&self, words: &mut Vec<u64>) {
        Integer::from(*self).encode(words);
    }
}

impl<T: Encode + ?Sized> Encode for &T {
    fn encode(&self, words: &mut Vec<u64>) {
        (**self).encode(words);
    }
}

impl<T: Encode> Encode for [T] {
    fn encode(&self, words: &mut Vec<u64>) {
        words.push(4 * self.len() as u64 + LIST);
        self.iter().for_each(|item| item.encode(words));
    }
}

impl<T: Encode> Encode for (Vec<Integer>, T) {
    fn encode(&self, words: &mut Vec<u64>) {
        [&&self.0[..] as &dyn Encode, &self.1].encode(words);
    }
}

impl Encode for IntegralProduct {
    fn encode(&self, words: &mut Vec<u64>) {
        self.factors().encode(words);
    }
}

impl Encode for Matrix {
    fn encode(&self, words: &mut Vec<u64>) {
        // Two words for each entry, in a vector that doubles as it grows.
        require_room("a matrix for PARI", 2 * size_of_val(self.entries()));
        self.rows().collect::<Vec<_>>().encode(words);
    }
}

impl Encode for Polynomial {
    fn encode(&self, words: &mut Vec<u64>) {
        self.coefficients().encode(words);
    }
}

/// The number of words of the longest integer in an encoded value.
pub(super) fn longest_integer(mut words: &[u64]) -> usize {
    let mut longest = 0;
    while let [head, rest @ ..] = words {
        // The items of a list follow as values of their own.
        let length = if head % 4 == LIST { 0 } else { (head / 4) as usize };
        longest = longest.max(length);
        words = &rest[length..];
    }
    longest
}

/// The result of an operation. Each accessor panics on a shape that the shim does not send.
pub(super) enum Value {
    Integer(Integer),
    List(Vec<Value>),
}

impl Value {
    /// # Safety
    /// `words` must point to a whole encoded value. It is moved past it.
    pub unsafe fn decode(words: &mut *const u64) -> Value {
        // SAFETY: a value starts with its head, which says how much follows.
        unsafe {
            let length = (**words / 4) as usize;
            let kind = **words % 4;
            *words = words.add(1);
            if kind == LIST {
                return Value::List((0..length).map(|_| Value::decode(words)).collect());
            }
            let magnitude = std::slice::from_raw_parts(*words, length);
            *words = words.add(length);
            Value::Integer(Integer::from_words(kind == NEGATIVE, magnitude))
        }
    }

    pub fn integer(self) -> Integer {
        let Value::Integer(integer) = self else { panic!("PARI sent a list for an integer") };
        integer
    }

    pub fn count(self) -> usize {
        self.integer().to_usize().expect("PARI sent a count")
    }

    pub fn list<T>(self, item: impl FnMut(Value) -> T) -> Vec<T> {
        let Value::List(items) = self else { panic!("PARI sent an integer for a list") };
        items.into_iter().map(item).collect()
    }

    pub fn tuple<const N: usize>(self) -> [Value; N] {
        self.list(|item| item).try_into().unwrap_or_else(|_| panic!("PARI did not send {N} items"))
    }

    pub fn integers(self) -> Vec<Integer> {
        self.list(Value::integer)
    }

    pub fn polynomial(self) -> Polynomial {
        Polynomial::from_coefficients(self.integers())
    }

    /// PARI's bases are fractions, whose denominators become bases of their own.
    pub fn product(self) -> IntegralProduct {
        let mut product = PowerProduct::one();
        for [base, exponent] in self.list(Value::tuple) {
            let [numerator, denominator] = base.tuple();
            let numerator = numerator.integers();
            let denominator = denominator.integer();
            let exponent = exponent.integer();
            if !denominator.is_one() {
                let mut scalar = vec![Integer::ZERO; numerator.len()];
                scalar[0] = denominator;
                product.push(scalar, -&exponent);
            }
            product.push(numerator, exponent);
        }
        product
    }

    pub fn matrix(self, width: usize) -> Matrix {
        Matrix::with_rows(width, self.list(Value::integers))
    }
}
