//! The totally positive units of an order R. They are the kernel of a map from R^× to a finite group: the signs under
//! the real embeddings, or the arguments under all embeddings.

use super::UnitGroup;
use super::presentation::Presentation;
use crate::algebra::{ComplexEmbeddings, Element, OfUnits, Order};
use crate::arithmetic::{AbelianGroup, AbelianMap, GroupElement, Integer, LinearMap, PowerProduct};
use crate::runtime::{Options, Result, run};

/// One cyclic group for each embedding.
enum OfEmbeddings {}

impl Order {
    /// The units that are positive under every real embedding. If there is no real embedding, that is all of them.
    pub fn totally_positive_units(&self, options: &Options) -> Result<UnitGroup> {
        run(options, || {
            let embeddings = ComplexEmbeddings::new(self.algebra());
            let signs = |unit: &PowerProduct<Element>| {
                embeddings.signs_of_product(unit).into_iter().map(|sign| usize::from(sign).into()).collect()
            };
            let orders = vec![Integer::from(2); embeddings.real_count()];
            Ok(kernel(Presentation::of(self), signs, &orders))
        })
    }

    /// The units whose images under all embeddings are real and positive. These are the ones that act on the
    /// polarisations of an abelian variety.
    /// Each field of the algebra must be CM or totally real.
    pub fn totally_real_positive_units(&self, options: &Options) -> Result<UnitGroup> {
        run(options, || {
            // This refuses any other algebra.
            self.algebra().complex_conjugation(options)?;
            let presentation = Presentation::of(self);
            // A unit over its conjugate is a root of unity (Kronecker), and has twice the argument of the unit.
            let parts = Integer::lcm_of(presentation.units.torsion_orders()) * Integer::from(2);
            let embeddings = ComplexEmbeddings::new(self.algebra());
            let arguments = |unit: &PowerProduct<Element>| embeddings.arguments_of_product(unit, &parts);
            Ok(kernel(presentation, arguments, &vec![parts.clone(); embeddings.count()]))
        })
    }
}

/// The units of R in the kernel of a homomorphism from the units of the maximal order to cyclic groups of these orders.
fn kernel(
    presentation: Presentation,
    image: impl Fn(&PowerProduct<Element>) -> Vec<Integer>,
    orders: &[Integer],
) -> UnitGroup {
    let generators = presentation.units.generators_in_algebra();
    let images = generators.iter().map(|generator| GroupElement::new(image(generator)));
    let map = LinearMap::<OfUnits, OfEmbeddings>::new(orders.len(), images);

    let units = presentation.units_of_order();
    let images = units.generators().map(|unit| map.apply(&unit));
    let subgroup = AbelianMap::on_subgroup(&units, images, &AbelianGroup::with_orders(orders)).kernel();
    UnitGroup::new(presentation, subgroup)
}
