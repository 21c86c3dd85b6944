//! Ray class groups and the narrow class group of an order, as users see them: on the generators of a Smith form.

use std::fmt;
use std::sync::Arc;

use super::ray_presentation::{OfRayClasses, RayClass, RayPresentation};
use crate::algebra::{ComplexEmbeddings, Order, OrderIdeal};
use crate::arithmetic::{AbelianGroup, Integer, Matrix, require_coordinates};
use crate::pari::{self, SmithForm};
use crate::runtime::{Options, Result, require, run};

/// The invertible ideals of an order R that are coprime to an integral ideal m, modulo the αR for which α is 1 modulo m
/// and positive at some chosen real places. Here α is a quotient of two members of 1 + m. The group is given as a
/// product of cyclic groups.
///
/// ```
/// use icm::{Options, Order};
/// let options = Options::default();
/// let group = Order::parse("x^2 - 12")?.narrow_class_group(&options)?;
/// assert_eq!(group.invariants(), [2.into()]);
/// assert_eq!(group.logarithm(&group.generators(&options)?[0], &options)?, [1.into()]);
/// # Ok::<(), icm::Error>(())
/// ```
#[derive(Clone)]
pub struct RayClassGroup(Arc<Data>);

struct Data {
    presentation: RayPresentation,
    group: AbelianGroup<OfRayClasses>,
    cyclic: SmithForm,
}

impl OrderIdeal {
    /// The ray class group modulo this integral ideal and some real places. Those are positions from 0 among the
    /// [embeddings](crate::Element::embeddings), of which the real ones come first.
    pub fn ray_class_group(&self, real_places: &[usize], options: &Options) -> Result<RayClassGroup> {
        run(options, || {
            let embeddings = ComplexEmbeddings::new(self.order().algebra());
            let count = embeddings.real_count();
            for (earlier, place) in real_places.iter().enumerate() {
                require!(*place < count, "a real place is out of range: the algebra has {count}");
                require!(!real_places[..earlier].contains(place), "a real place is given twice");
            }
            let mut real_places = real_places.to_vec();
            real_places.sort_unstable();
            Ok(RayClassGroup::new(RayPresentation::new(self, embeddings, real_places, options)?))
        })
    }
}

impl Order {
    /// The invertible ideals modulo those that have a totally positive generator: the ray class group modulo the unit
    /// ideal and all real places.
    pub fn narrow_class_group(&self, options: &Options) -> Result<RayClassGroup> {
        run(options, || {
            let unit_ideal = OrderIdeal::of(self, self.lattice().clone());
            let embeddings = ComplexEmbeddings::new(self.algebra());
            let real_places = Vec::from_iter(0..embeddings.real_count());
            Ok(RayClassGroup::new(RayPresentation::new(&unit_ideal, embeddings, real_places, options)?))
        })
    }
}

impl RayClassGroup {
    fn new(presentation: RayPresentation) -> RayClassGroup {
        let group = presentation.group();
        let cyclic = pari::smith_form(group.relations());
        RayClassGroup(Arc::new(Data { presentation, group, cyclic }))
    }

    /// m, which knows the order.
    pub fn modulus(&self) -> &OrderIdeal {
        &self.0.presentation.modulus
    }

    /// The chosen real places, in increasing order.
    pub fn real_places(&self) -> &[usize] {
        &self.0.presentation.real_places
    }

    /// The orders of the cyclic factors: greater than 1, each dividing the next.
    pub fn invariants(&self) -> &[Integer] {
        &self.0.cyclic.invariants
    }

    /// The number of classes.
    pub fn size(&self) -> Integer {
        self.0.group.size()
    }

    /// Whether the result rests on the generalised Riemann hypothesis.
    pub fn assumes_grh(&self) -> bool {
        self.0.presentation.assumes_grh
    }

    /// An integral ideal that generates each cyclic factor.
    pub fn generators(&self, options: &Options) -> Result<Vec<OrderIdeal>> {
        let identity = Matrix::identity(self.invariants().len());
        run(options, || identity.rows().map(|row| self.ideal(row, options)).collect())
    }

    /// An integral ideal coprime to m in the class of the product of the generators to these powers.
    pub fn ideal(&self, coordinates: &[Integer], options: &Options) -> Result<OrderIdeal> {
        require_coordinates(coordinates, self.invariants().len())?;
        let Data { presentation, group, cyclic } = &*self.0;
        run(options, || {
            presentation.ideal(&RayClass::new(cyclic.generators.image(coordinates)), group, options)
        })
    }

    /// The discrete logarithm: the coordinates of the class of an invertible fractional ideal that is coprime to m.
    pub fn logarithm(&self, ideal: &OrderIdeal, options: &Options) -> Result<Vec<Integer>> {
        run(options, || {
            let modulus = self.modulus();
            ideal.require_order(modulus.order())?;
            ideal.require_invertible()?;
            // The ideal agrees with R at a prime exactly when both it and its inverse contain 1 there.
            let ring = ideal.ring();
            let both = ideal.lattice().intersection(&ring.colon(ideal.lattice()));
            let is_coprime = (&both.intersection(ring) + modulus.lattice()) == *ring;
            require!(is_coprime, "the ideal is not coprime to the modulus");
            Ok(self.0.cyclic.coordinates(self.0.presentation.class_of(ideal, options)?.exponents()))
        })
    }
}

impl fmt::Debug for RayClassGroup {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        write!(formatter, "RayClassGroup with the invariants {:?}", self.invariants())
    }
}
