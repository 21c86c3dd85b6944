//! Multiplication of classes, without building an ideal (Remark 6.8).
//!
//! The product of two weak representatives is a unit times a third. That unit joins the sum of the
//! two vectors, in the Picard group of the third's ring.

use rustc_hash::FxHashMap;

use super::Monoid;
use super::classes::{local_classes, split_classes};
use super::enumeration::{Cursor, OverorderRange, Triple};
use crate::arithmetic::{Integer, Matrix, power};
use crate::classes::tables::{table_from_generators, table_size};
use crate::collections::require_index;
use crate::runtime::{Options, Result, require, run};

/// Products of weak classes that are cached at a time.
const CACHED_PRODUCTS: usize = 1 << 14;

struct Multiplier<'a> {
    monoid: &'a Monoid,
    /// For each ring, its classes and the relations of its Picard group.
    rings: FxHashMap<Vec<usize>, (OverorderRange, Matrix)>,
    /// For two weak classes: the weak class of the product, with the vector of the unit.
    weak_products: FxHashMap<Vec<usize>, Triple>,
}

impl Multiplier<'_> {
    fn ring(&mut self, overorder: &[usize]) -> &(OverorderRange, Matrix) {
        let enumeration = &self.monoid.enumeration;
        if !self.rings.contains_key(overorder) {
            self.rings.insert(
                overorder.to_vec(),
                (enumeration.range(overorder), enumeration.presentation.relations(overorder)),
            );
        }
        &self.rings[overorder]
    }

    fn weak_product(&mut self, first: &Triple, second: &Triple) -> Triple {
        let (monoid, localization) = (self.monoid, self.monoid.localization());
        let key: Vec<usize> =
            local_classes(localization, first).chain(local_classes(localization, second)).collect();
        if let Some(product) = self.weak_products.get(&key) {
            return product.clone();
        }
        let (a, b) = key.split_at(key.len() / 2);
        let products = localization
            .primes
            .iter()
            .zip(a.iter().zip(b))
            .map(|(prime, (&a, &b))| prime.local.class_product(a, b));
        let (classes, units): (Vec<_>, Vec<_>) = products.unzip();
        let (overorder, objects) = split_classes(localization, &classes);
        let vector = monoid.enumeration.presentation.logarithm(&units, &self.ring(&overorder).1.covolume());
        if self.weak_products.len() >= CACHED_PRODUCTS {
            self.weak_products.clear();
        }
        self.weak_products.entry(key).or_insert(Triple { overorder, objects, vector }).clone()
    }

    fn product(&mut self, first: &Triple, second: &Triple) -> Triple {
        let mut product = self.weak_product(first, second);
        product
            .vector
            .iter_mut()
            .zip(first.vector.iter().zip(&second.vector))
            .for_each(|(sum, (a, b))| *sum += a + b);
        self.ring(&product.overorder).1.reduce_into_box(&mut product.vector);
        product
    }

    fn index(&mut self, triple: &Triple) -> Integer {
        self.ring(&triple.overorder).0.index(&triple.objects, &triple.vector)
    }
}

impl Monoid {
    fn multiplier(&self) -> (Multiplier<'_>, impl FnMut(&Integer) -> Triple) {
        let mut cursor = Cursor::new(&self.enumeration);
        let multiplier =
            Multiplier { monoid: self, rings: FxHashMap::default(), weak_products: FxHashMap::default() };
        (multiplier, move |index: &Integer| cursor.triple(index).clone())
    }

    /// The index of the product of two classes.
    pub fn product(&self, first: &Integer, second: &Integer, options: &Options) -> Result<Integer> {
        [first, second].into_iter().try_for_each(|index| require_index(index, self.size()))?;
        run(options, || {
            let (mut multiplier, mut triple) = self.multiplier();
            let product = multiplier.product(&triple(first), &triple(second));
            Ok(multiplier.index(&product))
        })
    }

    /// The index of a power of a class. Only a class in Pic(R) has negative powers.
    pub fn power(&self, class: &Integer, exponent: &Integer, options: &Options) -> Result<Integer> {
        require_index(class, self.size())?;
        let invertible_classes = self.picard_group().size();
        let invertible = *class < invertible_classes;
        require!(
            invertible || !exponent.is_negative(),
            "class {class} is not invertible, so it has no negative powers"
        );
        let exponent = if invertible { exponent.modulo(&invertible_classes) } else { exponent.clone() };
        run(options, || {
            let (mut multiplier, mut triple) = self.multiplier();
            let base = triple(class);
            let product = |a: &Triple, b: &Triple| {
                crate::runtime::checkpoint();
                multiplier.product(a, b)
            };
            let result = power(&base, &exponent, || triple(&Integer::ZERO), product);
            Ok(multiplier.index(&result))
        })
    }

    /// Entry (i, j) is the index of the product of classes i and j. More than
    /// [`limits::TABLE_CLASSES`](crate::limits::TABLE_CLASSES) classes are refused.
    pub fn multiplication_table(&self, options: &Options) -> Result<Matrix> {
        run(options, || {
            let (mut multiplier, mut triple) = self.multiplier();
            let triples: Vec<Triple> =
                (0..table_size(self.size())?).map(|index| triple(&index.into())).collect();
            Ok(table_from_generators(triples.len(), |i, j| {
                let product = multiplier.product(&triples[i], &triples[j]);
                multiplier.index(&product).to_usize().expect("it is a class")
            }))
        })
    }
}
