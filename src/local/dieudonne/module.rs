//! J = W ⊗ O_P with its Frobenius F and Verschiebung V, put together from its parts at the places above P.
//!
//! W is the unramified extension of Z_p of degree a, and each part is a product of valuation rings, its *components*.
//! As a filtered module, J has one place for each component. They are ordered so that F and V take each layer into later
//! ones, as the radical of an order does. So the lattices in J have echelon forms and tops like those in O_P.

use super::place::{FrobeniusPlace, PlaceModule};
use super::types::Type;
use crate::arithmetic::{Matrix, Residues};
use crate::local::completion::{Completion, coordinates_of};
use crate::local::filtered::{Coordinate, Degrees, FilteredModule, Rows, coordinates_by_valuation};
use crate::local::top::RadicalGenerator;

/// The part of J at one place, with the type that is chosen there.
pub(super) struct Part<'a, Z: Residues> {
    pub place: &'a FrobeniusPlace,
    pub module: &'a PlaceModule<Z>,
    pub chosen_type: &'a Type,
}

/// Matrices act on rows.
pub(super) struct DieudonneModule<Z: Residues> {
    pub module: FilteredModule<Z>,
    /// F and V.
    pub radical: [RadicalGenerator<Z>; 2],
    /// Multiplication by the element y that generates W.
    pub witt_generator: Rows<Z>,
    /// Multiplication by each member of the basis of O_P.
    scalars: Vec<Rows<Z>>,
}

impl<Z: Residues> DieudonneModule<Z> {
    /// `completion` is O_P, and there is a part for each of its places.
    pub fn new(completion: &Completion<Z>, parts: &[Part<Z>]) -> Self {
        // Each component, and where its basis starts in that of its part.
        let mut components = Vec::new();
        let mut starts = Vec::new();
        for (place, part) in parts.iter().enumerate() {
            let invariants = &part.place.invariants;
            let degrees = Degrees {
                ramification: invariants.ramification,
                residue_degree: invariants.component_degree(),
            };
            for component in invariants.ordered_components(part.chosen_type) {
                components.push(degrees);
                starts.push(Coordinate {
                    place,
                    position: component * degrees.ramification * degrees.residue_degree,
                });
            }
        }
        let in_its_part = |coordinate: Coordinate| {
            let start = starts[coordinate.place];
            Coordinate { place: start.place, position: start.position + coordinate.position }
        };
        let coordinates = Vec::from_iter(coordinates_by_valuation(&components).into_iter().map(in_its_part));

        let places = Vec::from_iter(parts.iter().map(|part| part.place.place.clone()));
        let scalar = |coordinate: Coordinate| {
            let block = &parts[coordinate.place].module.scalars[coordinate.position];
            direct_sum::<Z>(&coordinates, |place| (place == coordinate.place).then_some(block))
        };
        let on_all_parts = |block: &dyn Fn(&Part<Z>) -> Rows<Z>| {
            let blocks = Vec::from_iter(parts.iter().map(block));
            direct_sum::<Z>(&coordinates, |place| Some(&blocks[place]))
        };
        let frobenius = on_all_parts(&|part| part.module.frobenius(part.chosen_type));
        let verschiebung = on_all_parts(&|part| part.module.verschiebung(part.chosen_type));
        DieudonneModule {
            module: FilteredModule::new(&Z::lift(&completion.prime), &components, completion.depth())
                .expect("the precision is that of O_P"),
            radical: [frobenius, verschiebung].map(|matrix| RadicalGenerator { matrix, exponent: 0 }),
            witt_generator: on_all_parts(&|part| part.module.witt_generator.clone()),
            scalars: coordinates_of(&places).into_iter().map(scalar).collect(),
        }
    }

    /// The matrix of an element of O_P.
    pub fn multiplication_matrix(&self, element: &[Z::Element]) -> Rows<Z> {
        let mut matrix = Matrix::zero(self.module.rank(), self.module.rank());
        for (coefficient, scalar) in element.iter().zip(&self.scalars) {
            self.module.ring.add_multiple(matrix.entries_mut(), coefficient, scalar.entries());
        }
        matrix
    }
}

/// The matrix in these coordinates of the map that is `block(place)` on the part at each place, or else 0.
fn direct_sum<'a, Z: Residues>(
    coordinates: &[Coordinate],
    block: impl Fn(usize) -> Option<&'a Rows<Z>>,
) -> Rows<Z> {
    Matrix::from_fn(coordinates.len(), coordinates.len(), |i, j| {
        let row = coordinates[i];
        let column = coordinates[j];
        match block(row.place) {
            Some(block) if row.place == column.place => block[row.position][column.position].clone(),
            _ => Z::Element::default(),
        }
    })
}
