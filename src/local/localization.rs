//! Splitting an order into its completions at the singular primes.

use std::cmp::Reverse;
use std::ops::Range;

use super::interface::LatticeNumber;
use super::numbers::{Identification, Overorder, UnitParts, WeakClass};
use super::singular_prime::SingularPrime;
use crate::algebra::{Algebra, FieldInteger, Lattice, MaximalOrder, Order};
use crate::arithmetic::{Integer, Matrix, PowerProduct};
use crate::runtime::Lazy;

/// An order R with its primes that contain the conductor.
pub(crate) struct Localization {
    pub order: Order,
    /// [O : R].
    pub index: Integer,
    /// Those above one rational prime are adjacent. The ones likely to have the most classes come
    /// first, so that in a listing they change least often.
    pub primes: Vec<SingularPrime>,
    conductor: Lazy<Lattice>,
}

impl Localization {
    pub fn new(order: &Order) -> Localization {
        let basis = order.algebra().maximal_order().integral_basis(order.lattice());
        let index = basis.covolume();
        let exponent = basis.exponent();
        let mut rational_primes = order.algebra().known_primes().prime_divisors(&exponent);
        rational_primes.sort_by_key(|p| Reverse(index.valuation(p)));
        let above = |p| SingularPrime::all_above(order.lattice(), &basis, p, exponent.valuation(p));
        Localization {
            order: order.clone(),
            primes: rational_primes.iter().flat_map(above).collect(),
            index,
            conductor: Lazy::default(),
        }
    }

    pub fn algebra(&self) -> &Algebra {
        self.order.algebra()
    }

    pub fn maximal_order(&self) -> &MaximalOrder {
        self.algebra().maximal_order()
    }

    pub fn conductor(&self) -> &Lattice {
        self.conductor.get(|| self.order.lattice().colon(&self.algebra().integers()))
    }

    /// The rational primes that divide [O : R].
    pub fn characteristics(&self) -> Vec<Integer> {
        let mut primes = Vec::from_iter(self.primes.iter().map(|prime| prime.characteristic().clone()));
        primes.dedup();
        primes
    }

    pub fn is_bass(&self) -> bool {
        self.primes.iter().all(|prime| prime.local.is_bass())
    }

    /// R as an overorder of itself.
    pub fn base_order(&self) -> Overorder {
        Overorder { numbers: vec![0; self.primes.len()] }
    }

    /// For a ring that contains the order.
    pub fn overorder(&self, ring: &Lattice) -> Overorder {
        self.listed_overorder(ring).expect("each prime lists all its overorders")
    }

    /// The same where a prime may list only the rings of its Dieudonné lattices.
    pub fn listed_overorder(&self, ring: &Lattice) -> Option<Overorder> {
        let rows = self.maximal_order().integral_rows(ring);
        let numbers = self.primes.iter().map(|prime| prime.local.overorder_number(&prime.localize(&rows)));
        Some(Overorder { numbers: numbers.collect::<Option<_>>()? })
    }

    /// [O : S].
    pub fn overorder_index(&self, overorder: &Overorder) -> Integer {
        let parts = self.primes.iter().zip(&overorder.numbers);
        parts.map(|(prime, &number)| prime.characteristic().pow(prime.local.colength(number))).product()
    }

    /// For an ideal of R.
    pub fn identify(&self, ideal: &Lattice) -> Identification {
        let rows = self.maximal_order().primitive_part(ideal).rows;
        let (numbers, at_primes) =
            self.primes.iter().map(|prime| prime.local.identify(&prime.localize(&rows))).unzip();
        Identification { weak_class: WeakClass { numbers }, units: UnitParts { at_primes } }
    }

    /// The product of the representatives of two weak classes.
    pub fn weak_product(&self, first: &WeakClass, second: &WeakClass) -> Identification {
        let factors = self.primes.iter().zip(first.numbers.iter().zip(&second.numbers));
        let (numbers, at_primes) = factors.map(|(prime, (&a, &b))| prime.local.class_product(a, b)).unzip();
        Identification { weak_class: WeakClass { numbers }, units: UnitParts { at_primes } }
    }

    /// The multiplicator ring of a weak class.
    pub fn ring_of(&self, class: &WeakClass) -> Overorder {
        let parts = self.primes.iter().zip(&class.numbers);
        let numbers = parts.map(|(prime, &number)| prime.local.ring(LatticeNumber::WeakClass(number)));
        Overorder { numbers: numbers.collect() }
    }

    /// At each singular prime, the numbers of the weak classes whose ring is the overorder.
    pub fn class_ranges(&self, overorder: &Overorder) -> impl Iterator<Item = Range<usize>> {
        self.primes.iter().zip(&overorder.numbers).map(|(prime, &number)| prime.class_range(number))
    }

    /// The number of weak classes whose ring is the overorder.
    pub fn class_count(&self, overorder: &Overorder) -> Integer {
        self.class_ranges(overorder).map(|range| Integer::from(range.len())).product()
    }

    /// Those classes.
    pub fn classes_with_ring(&self, overorder: &Overorder) -> impl Iterator<Item = WeakClass> + use<> {
        WeakClass::all_in(self.class_ranges(overorder).collect())
    }

    /// The unit parts of each element.
    pub fn unit_parts(&self, elements: &[PowerProduct<FieldInteger>]) -> Vec<UnitParts> {
        let mut all = vec![UnitParts { at_primes: Vec::new() }; elements.len()];
        for prime in &self.primes {
            for (parts, own) in all.iter_mut().zip(prime.unit_parts(elements)) {
                parts.at_primes.push(own);
            }
        }
        all
    }

    pub fn unit_product(&self, first: &UnitParts, second: &UnitParts) -> UnitParts {
        let mut at_primes = Vec::new();
        for (prime, (a, b)) in self.primes.iter().zip(first.at_primes.iter().zip(&second.at_primes)) {
            at_primes
                .push(prime.local.product(&(&PowerProduct::of(a.clone()) * &PowerProduct::of(b.clone()))));
        }
        UnitParts { at_primes }
    }

    /// A generator at each singular prime of an invertible ideal of the overorder. `rows` are a basis of the ideal
    /// in integral coordinates.
    pub fn local_generators(&self, rows: &Matrix, overorder: &Overorder) -> UnitParts {
        let parts = self.primes.iter().zip(&overorder.numbers);
        let generators = parts.map(|(prime, &number)| prime.local.generator(&prime.localize(rows), number));
        UnitParts { at_primes: generators.collect() }
    }
}
