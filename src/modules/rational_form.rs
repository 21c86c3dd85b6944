//! A module over Q as a sum of cyclic modules Q[x]/(g^k), with g irreducible.
//!
//! The *standard coordinates* of a summand refer to its basis g^a x^b, with b below the degree of g.

use std::cmp::Reverse;
use std::ops::Range;

use crate::algebra::Algebra;
use crate::arithmetic::{Integer, Matrix, Polynomial, add_multiple};

/// All the summands with one g and one k.
pub(crate) struct Block {
    /// Blocks with the same number belong to one g, and have maps between them.
    pub factor: usize,
    /// Q[x]/(g).
    pub field: Algebra,
    /// k.
    pub exponent: usize,
    pub multiplicity: usize,
    start: usize,
}

pub(crate) struct RationalForm {
    pub blocks: Vec<Block>,
    pub dimension: usize,
}

/// The maps that take the generator of one summand to a multiple of g^power in another, and kill the other
/// generators. A summand is named by its block and its number there.
#[derive(Clone, Copy)]
pub(crate) struct Entry {
    pub source: (usize, usize),
    pub target: (usize, usize),
    pub power: usize,
    /// The degree for the weight filtration of g. Depths add under composition, and 0 means the semisimple part.
    pub depth: usize,
}

impl Block {
    pub fn polynomial(&self) -> &Polynomial {
        self.field.polynomial().expect("the field is that of a polynomial")
    }

    pub fn degree(&self) -> usize {
        self.field.degree()
    }

    /// The standard coordinates of one summand.
    pub fn summand(&self, number: usize) -> Range<usize> {
        let length = self.exponent * self.degree();
        self.start + number * length..self.start + (number + 1) * length
    }

    /// Those of the multiples g^power x^b of its generator.
    pub fn layer(&self, number: usize, power: usize) -> Range<usize> {
        let start = self.summand(number).start + power * self.degree();
        start..start + self.degree()
    }

    /// The rows g^a x^b · element, for a below `exponent`, in a summand of this block.
    pub fn multiples(&self, element: Vec<Integer>, exponent: usize) -> Matrix {
        let (degree, length) = (self.degree(), element.len());
        let times_x = |vector: &Vec<Integer>| {
            let mut product = [&[Integer::ZERO], &vector[..length - 1]].concat();
            for (layer, old) in product.chunks_mut(degree).zip(vector.chunks(degree)) {
                add_multiple(layer, &-&old[degree - 1], self.polynomial().coefficients());
            }
            Some(product)
        };
        let first = Vec::from_iter(std::iter::successors(Some(element), times_x).take(degree));
        Matrix::from_fn(exponent * degree, length, |row, column| {
            column.checked_sub(row - row % degree).map_or(Integer::ZERO, |at| first[row % degree][at].clone())
        })
    }
}

impl RationalForm {
    /// For each g, its field and the number of summands with k = 1, 2, ...
    pub fn new(factors: impl IntoIterator<Item = (Algebra, Vec<usize>)>) -> RationalForm {
        let (mut blocks, mut dimension) = (Vec::new(), 0);
        for (factor, (field, multiplicities)) in factors.into_iter().enumerate() {
            for (exponent, multiplicity) in (1..).zip(multiplicities).filter(|&(_, count)| count > 0) {
                blocks.push(Block { factor, field: field.clone(), exponent, multiplicity, start: dimension });
                dimension += multiplicity * exponent * field.degree();
            }
        }
        RationalForm { blocks, dimension }
    }

    pub fn summands(&self) -> impl Iterator<Item = (usize, usize)> + Clone {
        let blocks = self.blocks.iter().enumerate();
        blocks.flat_map(|(j, block)| (0..block.multiplicity).map(move |number| (j, number)))
    }

    /// All the entries, the deepest first. The last are those of the blocks' matrices, row after row.
    pub fn entries(&self) -> Vec<Entry> {
        let mut entries = Vec::new();
        for (source, target) in self.summands().flat_map(|s| self.summands().map(move |t| (s, t))) {
            let (from, to) = (&self.blocks[source.0], &self.blocks[target.0]);
            if from.factor == to.factor {
                entries.extend((to.exponent.saturating_sub(from.exponent)..to.exponent).map(|power| Entry {
                    source,
                    target,
                    power,
                    depth: 2 * power + from.exponent - to.exponent,
                }));
            }
        }
        entries.sort_by_key(|entry| Reverse(entry.depth));
        entries
    }

    /// The rank of a lattice of homomorphisms.
    pub fn endomorphism_rank(&self) -> usize {
        self.entries().iter().map(|entry| self.blocks[entry.target.0].degree()).sum()
    }

    /// Whether class groups and units computed in the current call rest on GRH.
    pub fn assumes_grh(&self) -> bool {
        self.blocks.iter().any(|block| block.field.maximal_order().assumes_grh())
    }
}
