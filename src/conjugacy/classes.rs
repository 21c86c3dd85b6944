//! The list of conjugacy classes with one characteristic polynomial (Corollary 8.2).

use std::ops::Range;

use super::Group;
use super::correspondence::{BasedLattice, require_square};
use super::dispatch::decide;
use super::group::mirror_image;
use super::reduction::{small_conjugate, small_matrices};
use super::splitting::{StandardForm, multiplicator_ring};
use crate::algebra::{Algebra, Order};
use crate::arithmetic::{Integer, Matrix, Polynomial};
use crate::collections::{Listing, MemberFunction};
use crate::modules::{Kind, Module, ModuleClasses};
use crate::pari;
use crate::picard::Counts;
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

/// How many classes under SL(n, Z) each class under GL(n, Z) gives, from the indices of a genus under the two.
fn splitting(special: &Range<Integer>, general: &Range<Integer>) -> Integer {
    (&special.end - &special.start).divided_by(&(&general.end - &general.start))
}

impl MatrixClasses {
    /// The classes under GL(n, Z), for a monic polynomial.
    pub fn new(polynomial: &Polynomial, options: &Options) -> Result<MatrixClasses> {
        run(options, || {
            MatrixClasses::over(
                Group::General,
                polynomial,
                &Order::new(&Algebra::radical(polynomial)?),
                options,
            )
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
            let modules = ModuleClasses::new(&order, &algebra.multiplicities(polynomial, options)?)?;
            let oriented =
                (group == Group::Special).then(|| modules.counts().oriented(&modules.unit_signs()));
            Ok(MatrixClasses { polynomial: polynomial.clone(), modules, oriented })
        })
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

    /// The function from the index of a module to its matrix.
    fn builder(&self) -> MemberFunction<Matrix> {
        let Kind::General(genera) = self.modules.kind.clone() else {
            let mut summands = self.modules.summands();
            let mut small = small_matrices(self.algebra());
            return Box::new(move |index| match &summands(index)[..] {
                [ideal] => small(ideal),
                several => Matrix::block_diagonal(&Vec::from_iter(several.iter().map(&mut small))),
            });
        };
        let roots = Vec::from_iter(genera.maximal.form.blocks.iter().map(|block| block.field.root()));
        Box::new(move |index| {
            let module = genera.maximal.spanned_by(&genera.lattice(index).into());
            small_conjugate(&module.action(&roots).numerator, &module.form).0
        })
    }

    /// One small matrix from each class.
    pub fn iter(&self, options: &Options) -> Result<Listing<Matrix>> {
        Listing::new(self.size(), options, || -> MemberFunction<Matrix> {
            let mut matrix = self.builder();
            let Some(oriented) = self.oriented.clone() else { return matrix };
            let (modules, mut ranges) = (self.modules.clone(), None::<[Range<Integer>; 2]>);
            Box::new(move |index| {
                ranges.take_if(|[special, _]| !special.contains(index));
                let [special, general] = ranges.get_or_insert_with(|| {
                    let (types, special) = oriented.range_holding(index);
                    [special, modules.counts().range_of(&types)]
                });
                let (offset, parts) = (index - &special.start, splitting(special, general));
                let matrix = matrix(&(offset.quotient(&parts) + &general.start));
                if parts.divides(&offset) { matrix } else { mirror_image(&matrix) }
            })
        })
    }

    /// The index of the class of a matrix.
    pub fn index_of(&self, matrix: &Matrix, options: &Options) -> Result<Integer> {
        require_square(matrix, "the matrix")?;
        run(options, || {
            self.require_member(matrix)?;
            let index = self.locate(matrix);
            let Some(oriented) = &self.oriented else { return Ok(index) };
            let (types, general) = self.modules.counts().range_holding(&index);
            let special = oriented.range_of(&types);
            let parts = splitting(&special, &general);
            let is_mirrored =
                !parts.is_one() && decide(matrix, &self.builder()(&index), true)?.reason().is_some();
            Ok(special.start + (index - general.start) * parts + Integer::from(usize::from(is_mirrored)))
        })
    }

    fn require_member(&self, matrix: &Matrix) -> Result<()> {
        let own = pari::characteristic_polynomial(matrix);
        let [found, expected] = [&own, &self.polynomial].map(Polynomial::abbreviated);
        require!(
            own == self.polynomial,
            "the matrix has the characteristic polynomial {found}, not {expected}"
        );
        let semisimple = self.minimal_polynomial().annihilates(matrix);
        require!(
            semisimple,
            "the minimal polynomial of the matrix is not square-free, so it is not in this list"
        );
        let order = self.modules.order().lattice();
        let acts = order.denominator.is_one() || multiplicator_ring(self.algebra(), matrix).contains(order);
        require!(acts, "some element of the order is not integral at the matrix, so it is not in this list");
        Ok(())
    }

    /// The index of its module.
    fn locate(&self, matrix: &Matrix) -> Integer {
        let ideal = |matrix: &Matrix| BasedLattice::cyclic(self.algebra(), matrix).lattice;
        match &self.modules.kind {
            Kind::Ideals(monoid) => monoid.locate(&ideal(matrix)).0,
            Kind::Bass(modules) => {
                let form = StandardForm::new(self.algebra(), matrix);
                modules.locate(&form.rings, &ideal(&form.last))
            }
            Kind::General(genera) => {
                let form = &genera.maximal.form;
                genera.locate(&Module::of_matrix(form, &small_conjugate(matrix, form).0))
            }
        }
    }
}
