//! The order R = Z[F, V] of an isogeny class, with what every question about its varieties starts from.
//!
//! F is the class of x modulo the Weil polynomial, and V = q/F. The varieties are the ideal classes of R. Nothing here
//! depends on the choice of a CM type.

use std::sync::Arc;

use super::cm_type::{CmType, valid_types};
use super::conjugation::Conjugation;
use super::real_algebra::RealAlgebra;
use super::roots::Roots;
use crate::algebra::{Algebra, Embeddings, Lattice, Order};
use crate::arithmetic::{AbelianGroup, BigResidues, Residues, Subspace};
use crate::classes::monoid::Monoid;
use crate::isogeny_classes::WeilPolynomial;
use crate::labels::{KeyBasis, LabelTable, PicardGenerators, PresentedIdeal};
use crate::local::Overorder;
use crate::picard::OfPicard;
use crate::runtime::{Lazy, SharedCache};

/// The rings or weak classes whose data one cache keeps. A list needs only the current one.
pub(super) const CACHED: usize = 256;
/// A walk along isogenies meets many more rings and varieties.
const CACHED_ON_A_WALK: usize = 4096;

pub(super) struct FrobeniusOrder {
    pub weil: WeilPolynomial,
    /// The LMFDB's label of the isogeny class.
    pub label: String,
    pub monoid: Monoid,
    pub conjugation: Conjugation,
    pub roots: Roots,
    /// The latest results of `small_ideals.rs`.
    pub small_ideals: SharedCache<PresentedIdeal, Lattice>,
    real_algebra: Lazy<RealAlgebra>,
    embeddings: Lazy<Embeddings>,
    cm_types: Lazy<Vec<CmType>>,
    generators: Lazy<Arc<PicardGenerators>>,
    labels: Lazy<Arc<LabelTable>>,
    picard_groups: SharedCache<Overorder, Arc<AbelianGroup<OfPicard>>>,
}

impl FrobeniusOrder {
    /// The algebra is that of the polynomial. This finds the class groups.
    pub fn new(algebra: &Algebra, weil: WeilPolynomial) -> FrobeniusOrder {
        let conjugation = Conjugation::new(algebra, &weil);
        let basis = conjugation.order_basis();
        let order = Lattice::span(algebra, basis.numerator.rows(), &basis.denominator, &basis.denominator);
        FrobeniusOrder {
            label: weil.label(),
            weil,
            monoid: Monoid::new(&Order::from_ring(order)),
            conjugation,
            roots: Roots::new(algebra),
            small_ideals: SharedCache::new(CACHED_ON_A_WALK),
            real_algebra: Lazy::new(),
            embeddings: Lazy::new(),
            cm_types: Lazy::new(),
            generators: Lazy::new(),
            labels: Lazy::new(),
            picard_groups: SharedCache::new(CACHED_ON_A_WALK),
        }
    }

    pub fn algebra(&self) -> &Algebra {
        self.monoid.order().algebra()
    }

    /// R.
    pub fn lattice(&self) -> &Lattice {
        self.monoid.order().lattice()
    }

    pub fn real_algebra(&self) -> &RealAlgebra {
        self.real_algebra.get(|| RealAlgebra::new(&self.conjugation, &self.weil))
    }

    /// The a-number of the variety of an ideal I. It is 0 if the class is ordinary. Otherwise q = p, and the Dieudonné
    /// module is the completion of I at p, so it is the dimension of I / (FI + VI). That is killed by p = FV.
    pub fn a_number(&self, ideal: &Lattice) -> usize {
        if self.weil.is_ordinary() {
            return 0;
        }
        let field = BigResidues::modulo(&self.weil.field.characteristic);
        let images = ideal
            .matrix_of(&self.conjugation.frobenius)
            .stacked(&ideal.matrix_of(&self.conjugation.verschiebung));
        images.width() - Subspace::span(&field, &field.reduce_matrix(&images)).dimension()
    }

    /// The same variety, with its class in the box of its Picard group. Equal varieties give equal values.
    pub fn reduced(&self, variety: &PresentedIdeal) -> PresentedIdeal {
        let picard_group = self.picard_group(&self.monoid.localization().ring_of(&variety.weak_class));
        let picard_class = picard_group.reduced(variety.picard_class.clone());
        PresentedIdeal { weak_class: variety.weak_class.clone(), picard_class }
    }

    /// Precise enough to reduce lattices whose entries are as large as the square of the discriminant of h.
    pub fn embeddings(&self) -> &Embeddings {
        self.embeddings.get(|| {
            let discriminant = self.algebra().trace_form().determinant();
            Embeddings::resolving(self.algebra(), &[&self.lattice().basis], 2 * discriminant.bits())
        })
    }

    /// Pic(S), for an overorder S.
    pub fn picard_group(&self, ring: &Overorder) -> Arc<AbelianGroup<OfPicard>> {
        self.picard_groups.get(ring, || Arc::new(self.monoid.presentation().picard_group(ring)))
    }

    /// The valid CM types of an ordinary class, from the greatest down.
    pub fn cm_types(&self) -> &[CmType] {
        self.cm_types.get(|| valid_types(&self.weil, &self.roots))
    }

    /// The primes whose products the labels take for the invertible ideals.
    pub fn generators(&self) -> &Arc<PicardGenerators> {
        self.generators.get(|| Arc::new(PicardGenerators::new(self.monoid.presentation())))
    }

    /// The labels, on the basis V^(g−1), ..., V, 1, F, ..., F^g.
    pub fn labels(&self) -> &Arc<LabelTable> {
        self.labels.get(|| {
            let basis = KeyBasis::new(&self.conjugation.order_basis());
            Arc::new(LabelTable::new(&self.monoid, basis, self.generators().clone()))
        })
    }
}

/// For tests: runs `check`, as one call, on some ordinary classes that are simple or not, Gorenstein or not.
#[cfg(test)]
pub(super) fn for_each_sample(check: impl Fn(&Arc<FrobeniusOrder>)) {
    for label in ["1.101.ac", "2.5.a_g", "2.11.ae_g", "2.3.a_ac", "2.13.b_e", "3.3.ab_a_f"] {
        let run = || {
            let (polynomial, _) = crate::text::read_isogeny_class(label)?;
            check(&Arc::new(FrobeniusOrder::new(
                &Algebra::new(&polynomial)?,
                WeilPolynomial::new(&polynomial)?,
            )));
            Ok(())
        };
        crate::Options::default().apply(run).unwrap_or_else(|error| panic!("{label}: {error}"));
    }
}

#[cfg(test)]
impl FrobeniusOrder {
    /// For tests: the positions of the first 40 varieties.
    pub fn sample_positions(&self) -> Vec<crate::labels::Position> {
        let count = self.monoid.size().to_usize().unwrap().min(40);
        (0..count).map(|index| self.labels().position_at(&index.into())).collect()
    }

    /// Their distinguished ideals.
    pub fn sample_ideals(&self) -> Vec<Lattice> {
        let ideal = |position| Lattice::clone(&self.labels().distinguished_lattice(position));
        self.sample_positions().iter().map(ideal).collect()
    }
}
