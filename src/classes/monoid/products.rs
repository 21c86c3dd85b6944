//! Multiplication of classes, without building an ideal (Remark 6.8).
//!
//! The product of two weak representatives is a unit times a third. That unit joins the sum of the
//! two classes, in the Picard group of the third's ring.

use rustc_hash::FxHashMap;

use super::classes::{Monoid, local_classes, split_class};
use super::enumeration::{Cursor, OverorderRange, Triple};
use crate::arithmetic::{AbelianGroup, Integer, Matrix, power};
use crate::classes::tables::{table_from_generators, table_size};
use crate::collections::require_index;
use crate::local::{Overorder, WeakClass};
use crate::picard::{OfPicard, Precision};
use crate::runtime::{Options, Result, require, run};

/// Products of weak classes that are cached at a time.
const CACHED_PRODUCTS: usize = 1 << 14;

/// The classes with one multiplicator ring, and its Picard group.
struct Ring {
    range: OverorderRange,
    picard_group: AbelianGroup<OfPicard>,
}

struct Multiplier<'a> {
    monoid: &'a Monoid,
    rings: FxHashMap<Overorder, Ring>,
    /// For two weak classes: the weak class of the product, with the Picard class of the unit.
    weak_products: FxHashMap<[WeakClass; 2], Triple>,
}

impl Multiplier<'_> {
    fn ring(&mut self, overorder: &Overorder) -> &Ring {
        let enumeration = self.monoid.enumeration();
        if !self.rings.contains_key(overorder) {
            let picard_group = enumeration.presentation.picard_group(overorder);
            self.rings.insert(overorder.clone(), Ring { range: enumeration.range(overorder), picard_group });
        }
        &self.rings[overorder]
    }

    fn weak_product(&mut self, first: &Triple, second: &Triple) -> Triple {
        let monoid = self.monoid;
        let localization = monoid.localization();
        let factors = [first, second]
            .map(|triple| WeakClass { numbers: local_classes(localization, triple).collect() });
        if let Some(product) = self.weak_products.get(&factors) {
            return product.clone();
        }
        let product = localization.weak_product(&factors[0], &factors[1]);
        let (overorder, objects) = split_class(localization, &product.weak_class);
        let precision = Precision::InQuotient(self.ring(&overorder).picard_group.size());
        let class = monoid.presentation().class_of_units(&product.units, &precision);
        if self.weak_products.len() >= CACHED_PRODUCTS {
            self.weak_products.clear();
        }
        self.weak_products.entry(factors).or_insert(Triple { overorder, objects, class }).clone()
    }

    fn product(&mut self, first: &Triple, second: &Triple) -> Triple {
        let mut product = self.weak_product(first, second);
        product.class += &first.class;
        product.class += &second.class;
        product.class = self.ring(&product.overorder).picard_group.reduced(product.class);
        product
    }

    fn index(&mut self, triple: &Triple) -> Integer {
        self.ring(&triple.overorder).range.index(&triple.objects, &triple.class)
    }
}

impl Monoid {
    fn multiplier(&self) -> (Multiplier<'_>, impl FnMut(&Integer) -> Triple) {
        let mut cursor = Cursor::new(self.enumeration());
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
