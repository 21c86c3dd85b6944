//! Free modules over Z_p with a basis that follows a valuation.
//!
//! Such a module is a product of complete discrete valuation rings, one for each *place*. A ring with ramification e
//! and residue degree f has a basis of e *layers*. Layer b has f elements, all with the valuation b/e if p has the
//! valuation 1. The usual example is the completion O_P of a maximal order at a prime of a smaller order. The other is
//! its tensor product with an unramified extension of Z_p, in `dieudonne/`.
//!
//! The type parameter `Z` is the arithmetic modulo a power of p, in words or in big integers.

use std::ops::Range;

use crate::arithmetic::{Integer, Matrix, Residues};

pub(super) type Vector<Z> = Vec<<Z as Residues>::Element>;
pub(super) type Rows<Z> = Matrix<<Z as Residues>::Element>;

/// The shape of the ring at one place.
#[derive(Clone, Copy)]
pub(super) struct Degrees {
    pub ramification: usize,
    pub residue_degree: usize,
}

/// One member of the basis of the product.
#[derive(Clone, Copy)]
pub(super) struct Coordinate {
    pub place: usize,
    /// In the basis of that place, where layer b starts at b · f.
    pub position: usize,
}

/// The basis of the product, by increasing valuation and then by place. Follow it by p times itself, then by p² times
/// itself, and so on. In that sequence, the members from any layer onwards span an ideal.
pub(super) fn coordinates_by_valuation(places: &[Degrees]) -> Vec<Coordinate> {
    let mut coordinates = Vec::new();
    for (place, own) in places.iter().enumerate() {
        let rank = own.ramification * own.residue_degree;
        coordinates.extend((0..rank).map(|position| Coordinate { place, position }));
    }
    let layer_number =
        |coordinate: &Coordinate| coordinate.position / places[coordinate.place].residue_degree;
    let ramification = |coordinate: &Coordinate| places[coordinate.place].ramification;
    // The sort is stable, so ties keep the order of the places, and each layer stays together.
    coordinates.sort_by(|a, b| (layer_number(a) * ramification(b)).cmp(&(layer_number(b) * ramification(a))));
    coordinates
}

/// The module modulo p^(k+1), where every lattice of interest contains p^k times it. The extra digit determines each
/// lattice L modulo pL. Coordinates are ordered by [`coordinates_by_valuation`], so those of the residue fields come
/// first.
#[derive(Clone)]
pub(super) struct FilteredModule<Z: Residues> {
    /// Z/p^(k+1).
    pub ring: Z,
    /// F_p.
    pub field: Z,
    /// p^0, ..., p^k.
    pub powers: Vector<Z>,
    pub prime: Z::Element,
    /// The place of each coordinate.
    pub place: Vec<usize>,
    /// For each coordinate, those of its layer.
    pub layer: Vec<Range<usize>>,
    /// For each place, the coordinates of its residue field.
    pub residues: Vec<Range<usize>>,
}

impl<Z: Residues> FilteredModule<Z> {
    /// `None` if Z cannot hold p^(k+1).
    pub fn new(prime: &Integer, places: &[Degrees], k: usize) -> Option<Self> {
        let ring = Z::new(&prime.pow(k + 1))?;
        let field = Z::new(prime)?;
        let coordinates = coordinates_by_valuation(places);

        let mut layer = Vec::new();
        for (number, coordinate) in coordinates.iter().enumerate() {
            let f = places[coordinate.place].residue_degree;
            let start = number - coordinate.position % f;
            layer.push(start..start + f);
        }
        let first_layers = coordinates.iter().zip(&layer).filter(|(coordinate, _)| coordinate.position == 0);
        Some(FilteredModule {
            residues: first_layers.map(|(_, layer)| layer.clone()).collect(),
            powers: (0..=k).map(|exponent| ring.reduce(&prime.pow(exponent))).collect(),
            prime: field.modulus(),
            place: coordinates.iter().map(|coordinate| coordinate.place).collect(),
            ring,
            field,
            layer,
        })
    }

    pub fn rank(&self) -> usize {
        self.place.len()
    }

    /// k.
    pub fn depth(&self) -> usize {
        self.powers.len() - 1
    }

    /// The dimension of the product of the residue fields.
    pub fn residue_dimension(&self) -> usize {
        self.residues.last().map_or(0, |range| range.end)
    }

    pub fn zero(&self) -> Vector<Z> {
        vec![Z::Element::default(); self.rank()]
    }

    /// The image of `element` in the residue field of `place`.
    pub fn residue(&self, element: &[Z::Element], place: usize) -> Vector<Z> {
        element[self.residues[place].clone()].iter().map(|entry| self.field.convert(entry)).collect()
    }

    pub fn is_unit_at(&self, element: &[Z::Element], place: usize) -> bool {
        element[self.residues[place].clone()].iter().any(|entry| !Z::is_zero(&self.field.convert(entry)))
    }
}
