//! A module over Q[x] as a sum of cyclic modules Q[x]/(g^k), with g irreducible.
//!
//! The summands with one g and one k are a *block*. The *standard coordinates* refer to the bases g^a x^b of the
//! summands in turn, with b below the degree of g. The *layer* a of a summand has the basis vectors with that a.
//!
//! A homomorphism is fixed by the images of the generators 1 of the summands. So the space of homomorphisms has one
//! *entry*, with values in the field Q[x]/(g), for each summand and each layer into which its generator can go. The
//! entries of layer 0 between the summands of one block form a square matrix over the field. These matrices are the
//! *semisimple part* of the homomorphism, and an endomorphism lies in the nilradical exactly when they are 0.

use std::cmp::Reverse;
use std::ops::Range;

use crate::algebra::{Algebra, FieldInteger, MaximalUnits, OfSigns, OfUnits};
use crate::arithmetic::{Integer, LinearMap, Matrix, Polynomial, PowerProduct, add_multiple};
use crate::pari::KnownPrimes;
use crate::runtime::Lazy;

/// All the summands with one g and one k.
pub(crate) struct Block {
    /// The number of its [`PrimaryPart`]. Only blocks of one part have maps between them. For a matrix the parts have
    /// different g, but two fields of an algebra are two parts even if they have one polynomial.
    pub factor: usize,
    /// Q[x]/(g).
    pub field: Algebra,
    /// k.
    pub exponent: usize,
    /// The number of summands.
    pub multiplicity: usize,
    /// Its first standard coordinate.
    start: usize,
}

/// One irreducible factor g.
pub(crate) struct PrimaryPart {
    /// Q[x]/(g).
    pub field: Algebra,
    /// The numbers of summands with k = 1, 2, ...
    pub multiplicities: Vec<usize>,
}

pub(crate) struct RationalForm {
    /// By g, and then by increasing k.
    pub blocks: Vec<Block>,
    pub dimension: usize,
    centre: Lazy<Algebra>,
    units: Lazy<MaximalUnits>,
}

/// One summand Q[x]/(g^k).
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) struct CyclicSummand {
    pub block: usize,
    /// Among those of its block.
    pub number: usize,
}

/// The maps that take the generator of one summand into one layer of another, and kill the other generators.
#[derive(Clone, Copy)]
pub(crate) struct Entry {
    pub source: CyclicSummand,
    pub target: CyclicSummand,
    pub layer: usize,
    /// Twice the layer, plus the k of the source, minus that of the target. The depth of a product is at least the sum
    /// of the depths, and 0 means the semisimple part.
    pub depth: usize,
}

impl Block {
    /// g.
    pub fn polynomial(&self) -> &Polynomial {
        self.field.polynomial().expect("the field is that of a polynomial")
    }

    /// That of g.
    pub fn degree(&self) -> usize {
        self.field.degree()
    }

    /// The dimension of one summand over Q.
    pub fn summand_dimension(&self) -> usize {
        self.exponent * self.degree()
    }

    /// The standard coordinates of one summand.
    pub fn summand(&self, number: usize) -> Range<usize> {
        let start = self.start + number * self.summand_dimension();
        start..start + self.summand_dimension()
    }

    /// Those of one of its layers.
    pub fn layer(&self, number: usize, layer: usize) -> Range<usize> {
        let start = self.summand(number).start + layer * self.degree();
        start..start + self.degree()
    }

    /// The matrix of the map from Q[x]/(g^`source_exponent`) to a summand of this block that takes 1 to `image`.
    pub fn map_from_cyclic(&self, source_exponent: usize, image: Vec<Integer>) -> Matrix {
        let degree = self.degree();
        let mut multiples_by_x = vec![image];
        for power in 1..degree {
            multiples_by_x.push(self.times_x(&multiples_by_x[power - 1]));
        }
        // A product with g moves each layer to the next.
        Matrix::from_fn(source_exponent * degree, self.summand_dimension(), |row, column| {
            let shift = row - row % degree;
            column
                .checked_sub(shift)
                .map_or(Integer::ZERO, |earlier| multiples_by_x[row % degree][earlier].clone())
        })
    }

    /// In each layer x^degree is g minus lower terms, and that g is the first vector of the next layer.
    fn times_x(&self, vector: &[Integer]) -> Vec<Integer> {
        let degree = self.degree();
        let mut product = [&[Integer::ZERO], &vector[..vector.len() - 1]].concat();
        for (layer, old_layer) in product.chunks_mut(degree).zip(vector.chunks(degree)) {
            add_multiple(layer, &-&old_layer[degree - 1], &self.polynomial().coefficients()[..degree]);
        }
        product
    }
}

impl RationalForm {
    /// There must be at least one summand.
    pub fn new(parts: impl IntoIterator<Item = PrimaryPart>) -> RationalForm {
        let mut blocks = Vec::new();
        let mut dimension = 0;
        for (factor, PrimaryPart { field, multiplicities }) in parts.into_iter().enumerate() {
            for (exponent, multiplicity) in (1..).zip(multiplicities).filter(|&(_, count)| count > 0) {
                blocks.push(Block { factor, field: field.clone(), exponent, multiplicity, start: dimension });
                dimension += multiplicity * exponent * field.degree();
            }
        }
        RationalForm { blocks, dimension, centre: Lazy::new(), units: Lazy::new() }
    }

    /// The form whose blocks have these multiplicities, which are not all 0. The primary parts keep their numbers.
    pub fn with_multiplicities(&self, multiplicities: &[usize]) -> RationalForm {
        let mut blocks = Vec::new();
        let mut dimension = 0;
        for (block, &multiplicity) in self.blocks.iter().zip(multiplicities).filter(|&(_, &count)| count > 0)
        {
            blocks.push(Block { field: block.field.clone(), multiplicity, start: dimension, ..*block });
            dimension += multiplicity * block.summand_dimension();
        }
        RationalForm { blocks, dimension, centre: Lazy::new(), units: Lazy::new() }
    }

    /// The blocks of each g.
    pub fn blocks_by_factor(&self) -> impl Iterator<Item = &[Block]> {
        self.blocks.chunk_by(|first, second| first.factor == second.factor)
    }

    /// The degree of the minimal polynomial.
    pub fn minimal_degree(&self) -> usize {
        self.blocks_by_factor().map(|blocks| blocks[blocks.len() - 1].summand_dimension()).sum()
    }

    pub fn summands(&self) -> impl Iterator<Item = CyclicSummand> + Clone {
        let blocks = self.blocks.iter().enumerate();
        blocks
            .flat_map(|(block, own)| (0..own.multiplicity).map(move |number| CyclicSummand { block, number }))
    }

    /// All the entries of the endomorphisms, the deepest first. The last are those of the semisimple part, block by
    /// block and row by row.
    pub fn entries(&self) -> Vec<Entry> {
        self.entries_to(self)
    }

    /// Those of the maps to another form, which must have been made from the same list of primary parts.
    pub fn entries_to(&self, other: &RationalForm) -> Vec<Entry> {
        let mut entries = Vec::new();
        for source in self.summands() {
            for target in other.summands() {
                let from = &self.blocks[source.block];
                let to = &other.blocks[target.block];
                if from.factor != to.factor {
                    continue;
                }
                // The image of the generator must be killed by the power of g that kills the source.
                let first_layer = to.exponent - to.exponent.min(from.exponent);
                for layer in first_layer..to.exponent {
                    entries.push(Entry {
                        source,
                        target,
                        layer,
                        depth: 2 * layer + from.exponent - to.exponent,
                    });
                }
            }
        }
        entries.sort_by_key(|entry| Reverse(entry.depth));
        entries
    }

    /// The dimension over Q of the maps to this form in some entries.
    pub fn dimension_of(&self, entries: &[Entry]) -> usize {
        entries.iter().map(|entry| self.blocks[entry.target.block].degree()).sum()
    }

    pub fn fields(&self) -> impl Iterator<Item = &Algebra> {
        self.blocks.iter().map(|block| &block.field)
    }

    pub fn known_primes(&self) -> &KnownPrimes {
        self.blocks[0].field.known_primes()
    }

    /// The product of the fields of the blocks, in which the determinants of a semisimple part lie. Asking for it finds
    /// their maximal orders.
    pub fn centre(&self) -> &Algebra {
        self.centre.get(|| Algebra::product_of(&Vec::from_iter(self.fields())))
    }

    /// The units of the maximal order of the centre.
    pub fn units(&self) -> &MaximalUnits {
        self.units.get(|| MaximalUnits::new(self.centre()))
    }

    /// Whether an endomorphism whose semisimple part has these determinants has a negative determinant over Q. That is
    /// the product over the blocks of their norms to the power k.
    pub fn reverses_orientation(&self, determinants: &PowerProduct<FieldInteger>) -> bool {
        let in_odd_blocks =
            determinants.factors().iter().filter(|(base, _)| self.blocks[base.field].exponent % 2 == 1);
        PowerProduct::from_iter(in_odd_blocks.cloned()).has_negative_norm(self.centre())
    }

    /// The same, as a character of the units.
    pub fn orientation_character(&self) -> LinearMap<OfUnits, OfSigns> {
        self.units().character(|unit| self.reverses_orientation(unit))
    }
}
