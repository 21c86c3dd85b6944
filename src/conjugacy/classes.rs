//! The list of the conjugacy classes of semisimple matrices with one characteristic polynomial, as users see it.
//!
//! Under GL(n, Z) they are the isomorphism classes of the modules over Z[x]/(minimal polynomial) whose ranks are the
//! multiplicities of its factors (Corollary 8.2 of the paper). Under SL(n, Z) such a class splits in two unless its
//! matrices commute with one of determinant −1, and the second class is the mirror image of the first. Whether it
//! splits is the same for a whole genus (docs/methods/conjugacy.md, "SL(n, Z)").

use super::bass::{StandardForm, multiplicator_ring};
use super::check::require_square;
use super::correspondence::BasedLattice;
use super::descent::mirror_image;
use super::dispatch::Dispatcher;
use super::reduction::{small_conjugate, small_matrices};
use crate::algebra::{Algebra, Order};
use crate::arithmetic::{Group, Integer, Matrix, Polynomial};
use crate::collections::{Listing, MemberFunction};
use crate::modules::{Method, Module, ModuleClasses};
use crate::pari;
use crate::picard::{Counts, Genus};
use crate::proofs::{Proof, unless_failed};
use crate::runtime::{Options, Result, require, run};

/// The conjugacy classes of the **semisimple** integer matrices with one characteristic polynomial.
///
/// If a factor repeats there are also infinitely many classes that are not semisimple. If none does, the classes
/// under GL(n, Z) are numbered as in the [`Monoid`](crate::Monoid).
///
/// ```
/// use icm::{MatrixClasses, Options, text::read_polynomial};
/// let options = Options::default();
/// let classes = MatrixClasses::new(&read_polynomial("x^2 + 5")?, &options)?;
/// let second = classes.iter(&options)?.get(&1.into())?;
/// assert_eq!((classes.size(), classes.index_of(&second, &options)?), (&2.into(), 1.into()));
/// # Ok::<(), icm::Error>(())
/// ```
#[derive(Clone)]
pub struct MatrixClasses {
    polynomial: Polynomial,
    modules: ModuleClasses,
    /// For SL(n, Z). A class that splits is followed by its mirror image.
    oriented: Option<Counts>,
}

/// The indices of the classes of one genus, under SL(n, Z) and under GL(n, Z).
struct OrientedGenus {
    special: Genus,
    general: Genus,
}

impl OrientedGenus {
    /// How many classes under SL(n, Z) each class under GL(n, Z) gives: 1 or 2.
    fn copies(&self) -> Integer {
        self.special.size().divided_by(&self.general.size())
    }
}

impl MatrixClasses {
    /// The classes under GL(n, Z), for a monic polynomial.
    pub fn new(polynomial: &Polynomial, options: &Options) -> Result<MatrixClasses> {
        run(options, || {
            let order = Order::new(&Algebra::radical(polynomial)?);
            MatrixClasses::over(Group::General, polynomial, &order, options)
        })
    }

    /// The classes under a group of the matrices A for which g(A) is integral for all g in `order`. That must lie
    /// in the [radical](Algebra::radical) algebra of the polynomial. It is enlarged by x.
    pub fn over(
        group: Group,
        polynomial: &Polynomial,
        order: &Order,
        options: &Options,
    ) -> Result<MatrixClasses> {
        run(options, || {
            let algebra = order.algebra();
            Algebra::radical(polynomial)?.require_same(algebra)?;
            let order = Order::from_ring(order.lattice() * Order::new(algebra).lattice());
            MatrixClasses::of_order(group, polynomial, &order)
        })
    }

    /// For an order that contains x, in the radical algebra of the polynomial.
    pub(super) fn of_order(group: Group, polynomial: &Polynomial, order: &Order) -> Result<MatrixClasses> {
        let modules = ModuleClasses::new(order, &order.algebra().factor_multiplicities(polynomial))?;
        // The orientation character takes a unit δ of the maximal order to the determinant over Q of a map with it.
        let oriented =
            (group == Group::Special).then(|| modules.counts().oriented(&modules.orientation_character()));
        Ok(MatrixClasses { polynomial: polynomial.clone(), modules, oriented })
    }

    fn algebra(&self) -> &Algebra {
        self.modules.order().algebra()
    }

    /// The characteristic polynomial of the matrices.
    pub fn characteristic_polynomial(&self) -> &Polynomial {
        &self.polynomial
    }

    /// Their minimal polynomial.
    pub fn minimal_polynomial(&self) -> &Polynomial {
        self.algebra().polynomial().expect("the algebra is that of a polynomial")
    }

    /// Whether a factor repeats, so that matrices that are not semisimple are left out.
    pub fn is_semisimple_only(&self) -> bool {
        self.polynomial != *self.minimal_polynomial()
    }

    /// The group under which the classes are taken.
    pub fn group(&self) -> Group {
        if self.oriented.is_some() { Group::Special } else { Group::General }
    }

    /// The number of classes.
    pub fn size(&self) -> &Integer {
        &self.oriented.as_ref().unwrap_or(self.modules.counts()).size
    }

    /// Whether the result rests on the generalised Riemann hypothesis.
    pub fn assumes_grh(&self) -> bool {
        self.modules.assumes_grh()
    }

    /// The attempt to prove without GRH that no two of the classes are conjugate.
    pub(super) fn prove_distinct(&self) -> Proof {
        unless_failed(self.modules.prove_distinct())
    }

    /// The function from the index of a module to its matrix.
    fn builder(&self) -> MemberFunction<Matrix> {
        if let Method::General(genera) = self.modules.method.clone() {
            let x = genera.maximal.form.centre().root();
            return Box::new(move |index| {
                let module = genera.maximal.spanned_by(&genera.lattice(index).into());
                small_conjugate(&module.action(&x).into_integral(), &module.form).matrix
            });
        }
        let mut summands = self.modules.summands();
        let mut small_matrix = small_matrices(self.algebra());
        Box::new(move |index| match &summands(index)[..] {
            [ideal] => small_matrix(ideal),
            several => Matrix::block_diagonal(&Vec::from_iter(several.iter().map(&mut small_matrix))),
        })
    }

    /// One small matrix from each class.
    pub fn iter(&self, options: &Options) -> Result<Listing<Matrix>> {
        Listing::new(self.size(), options, || -> MemberFunction<Matrix> {
            let mut matrix_of_module = self.builder();
            let Some(oriented) = self.oriented.clone() else { return matrix_of_module };
            let modules = self.modules.clone();
            let mut last_genus: Option<OrientedGenus> = None;
            Box::new(move |index| {
                last_genus.take_if(|genus| !genus.special.indices.contains(index));
                // A genus has the same `types`, its local classes, in both numberings.
                let genus = last_genus.get_or_insert_with(|| {
                    let special = oriented.genus_holding(index);
                    OrientedGenus { general: modules.counts().genus_with_types(&special.types), special }
                });
                let offset = index - &genus.special.indices.start;
                let copies = genus.copies();
                let matrix = matrix_of_module(&(offset.quotient(&copies) + &genus.general.indices.start));
                if copies.divides(&offset) { matrix } else { mirror_image(&matrix) }
            })
        })
    }

    /// The index of the class of a matrix.
    pub fn index_of(&self, matrix: &Matrix, options: &Options) -> Result<Integer> {
        require_square(matrix, "the matrix")?;
        run(options, || {
            self.require_member(matrix)?;
            Ok(self.index_of_member(matrix))
        })
    }

    /// The same for a matrix that is known to lie in one of the classes.
    pub(super) fn index_of_member(&self, matrix: &Matrix) -> Integer {
        let module_index = self.locate(matrix);
        let Some(oriented) = &self.oriented else { return module_index };

        let general = self.modules.counts().genus_holding(&module_index);
        let genus = OrientedGenus { special: oriented.genus_with_types(&general.types), general };
        let first_copy =
            &genus.special.indices.start + (&module_index - &genus.general.indices.start) * genus.copies();
        if genus.copies().is_one() {
            return first_copy;
        }
        let dispatcher = Dispatcher { group: Group::Special, fields: self.algebra().field_cache() };
        let is_mirrored = dispatcher.decide(matrix, &self.builder()(&module_index)).reason().is_some();
        if is_mirrored { first_copy + Integer::ONE } else { first_copy }
    }

    fn require_member(&self, matrix: &Matrix) -> Result<()> {
        let own = pari::characteristic_polynomial(matrix);
        require!(
            own == self.polynomial,
            "the matrix has the characteristic polynomial {}, not {}",
            own.abbreviated(),
            self.polynomial.abbreviated()
        );
        let semisimple = self.minimal_polynomial().annihilates(matrix);
        require!(
            semisimple,
            "the minimal polynomial of the matrix is not square-free, so it is not in this list"
        );
        let order = self.modules.order().lattice();
        // An order with the denominator 1 is Z[x], which always acts.
        let acts = order.denominator.is_one() || multiplicator_ring(self.algebra(), matrix).contains(order);
        require!(acts, "some element of the order is not integral at the matrix, so it is not in this list");
        Ok(())
    }

    /// The index of its module.
    fn locate(&self, matrix: &Matrix) -> Integer {
        let ideal = |matrix: &Matrix| BasedLattice::cyclic(self.algebra(), matrix).lattice;
        match &self.modules.method {
            Method::Ideals(monoid) => monoid.locate(&ideal(matrix)).index,
            Method::Bass(modules) => {
                let form = StandardForm::new(self.algebra(), matrix);
                modules.locate(&form.rings, &ideal(&form.last_block.matrix))
            }
            Method::General(genera) => {
                let form = &genera.maximal.form;
                genera.locate(&Module::of_matrix(form, &small_conjugate(matrix, form).matrix))
            }
        }
    }
}
