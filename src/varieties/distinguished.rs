//! The units that change a polarisation, and the closest vector problem that picks one from each class.

use indexmap::IndexSet;

use super::norms::Norms;
use super::phases::RingPhases;
use crate::arithmetic::{AbelianMap, Integer, Matrix, add_multiple, hermite_modulo};
use crate::pari;
use crate::runtime::checkpoint;

/// Logarithms have this many right bits, and squared lengths that agree to half as many are a tie.
pub(super) const ACCURACY: usize = 192;
/// Floating point keeps all candidates within this factor of the best, and integers choose among them.
const SLACK: f64 = 1.001;

/// Units are vectors of exponents on the generators of O^×.
pub(super) struct NormUnits {
    /// A totally positive unit of S from each class modulo the u ū.
    pub cosets: Vec<Vec<Integer>>,
    /// A reduced basis of the u ū, and the sizes of its members.
    basis: Matrix,
    sizes: Matrix,
    /// The inverse of their Gram matrix, with its denominator.
    inverse: (Matrix, Integer),
    /// The squared length is the sum over i of `squares[i]` (x_i + the sum over j > i of `mu[j][i]` x_j)².
    squares: Vec<f64>,
    mu: Matrix<f64>,
}

fn ratio(numerator: &Integer, denominator: &Integer) -> f64 {
    let size = if numerator.is_zero() { 0.0 } else { (numerator.log2() - denominator.log2()).exp2() };
    if numerator.is_negative() { -size } else { size }
}

impl NormUnits {
    pub fn new(norms: &Norms, phases: &RingPhases) -> NormUnits {
        let (orders, g, count) =
            (norms.presentation.torsion_orders(), norms.unit_phases.width(), phases.units.height());
        // u ū is the totally positive unit that differs from u² by a root of unity.
        let roots = AbelianMap::new(
            &norms.unit_phases.row_range(0..orders.len()),
            &Matrix::zero(0, g),
            &norms.modulus,
        );
        let norm = |unit: &[Integer]| {
            let mut square = Vec::from_iter(unit.iter().map(|exponent| exponent.shifted(1)));
            let root = roots.preimage(&norms.unit_phases.image(&square)).expect("u / ū is a root of unity");
            add_multiple(&mut square, &Integer::from(-1), &root);
            square
        };
        let free = Matrix::with_rows(count, phases.units.rows().skip(orders.len()).map(norm));
        let trivial =
            Matrix::block_diagonal([&Matrix::diagonal(&orders), &Matrix::zero(0, count - orders.len())]);
        let modulus = phases.units.covolume() * &norms.modulus;
        let group = hermite_modulo(count, trivial.rows().chain(free.rows()), &modulus);

        let (positive, mut cosets) =
            (&phases.unit_phases.kernel() * &phases.units, IndexSet::from([vec![Integer::ZERO; count]]));
        for next in 0.. {
            let Some(coset) = cosets.get_index(next).cloned() else { break };
            checkpoint();
            for unit in positive.rows() {
                let mut product = coset.clone();
                add_multiple(&mut product, &Integer::ONE, unit);
                group.reduce_into_box(&mut product);
                cosets.insert(product);
            }
        }

        let unit_sizes =
            norms.logarithms.row_range(norms.first_unit()..norms.elements.len()).columns(g..2 * g);
        let basis =
            if free.height() > 1 { &pari::reducing_transform(&(&free * &unit_sizes)) * &free } else { free };
        let (sizes, rank) = (&basis * &unit_sizes, basis.height());
        let gram = &sizes * &sizes.transposed();
        let (mut squares, mut mu) = (Vec::<f64>::new(), Matrix::<f64>::zero(rank, rank));
        for i in 0..rank {
            for j in 0..=i {
                let product = ratio(&gram[i][j], &gram[0][0])
                    - (0..j).map(|k| mu[i][k] * mu[j][k] * squares[k]).sum::<f64>();
                if j < i { mu[i][j] = product / squares[j] } else { squares.push(product) }
            }
        }
        let inverse =
            if rank > 0 { gram.inverse().expect("the units are independent") } else { (gram, Integer::ONE) };
        NormUnits { cosets: cosets.into_iter().collect(), basis, sizes, inverse, squares, mu }
    }

    /// Fincke and Pohst's search for integer steps near −`offsets`, in which the later entries are already chosen.
    fn search(
        &self,
        offsets: &[f64],
        steps: &mut Vec<i64>,
        length: f64,
        best: &mut f64,
        found: &mut Vec<Vec<i64>>,
    ) {
        checkpoint();
        let Some(i) = (offsets.len() - steps.len()).checked_sub(1) else {
            *best = best.min(length);
            return found.push(steps.iter().rev().copied().collect());
        };
        let later = (i + 1..offsets.len()).zip(steps.iter().rev());
        let centre =
            -offsets[i] - later.map(|(j, &step)| self.mu[j][i] * (offsets[j] + step as f64)).sum::<f64>();
        for (mut step, direction) in [(centre.round() as i64, 1), (centre.round() as i64 - 1, -1)] {
            while let Some(longer) = Some(length + self.squares[i] * (step as f64 - centre).powi(2))
                .filter(|&longer| longer <= *best * SLACK + 1e-9)
            {
                steps.push(step);
                self.search(offsets, steps, longer, best, found);
                steps.pop();
                step += direction;
            }
        }
    }

    /// The u ū whose products with an element of these sizes have the least sum of squares of logarithms, each
    /// with the sizes of that product. `bits` is the scale of all sizes.
    pub fn nearest(&self, sizes: &[Integer], bits: usize) -> Vec<(Vec<Integer>, Vec<Integer>)> {
        let (inverse, denominator) = &self.inverse;
        let coordinates = inverse.image(&self.sizes.transposed().image(sizes));
        let rounded =
            Vec::from_iter(coordinates.iter().map(|coordinate| coordinate.nearest_quotient(denominator)));
        let offsets = Vec::from_iter(
            coordinates
                .iter()
                .zip(&rounded)
                .map(|(own, near)| ratio(&(own - near * denominator), denominator)),
        );
        let mut found = Vec::new();
        self.search(&offsets, &mut Vec::new(), 0.0, &mut { f64::MAX / 2.0 }, &mut found);
        let candidate = |steps: &Vec<i64>| {
            let exponents =
                Vec::from_iter(steps.iter().zip(&rounded).map(|(&step, near)| Integer::from(step) - near));
            let mut product = self.sizes.image(&exponents);
            add_multiple(&mut product, &Integer::ONE, sizes);
            (product.iter().map(|size| size * size).sum::<Integer>(), self.basis.image(&exponents), product)
        };
        let candidates = Vec::from_iter(found.iter().map(candidate));
        let least =
            candidates.iter().map(|(length, ..)| length).min().expect("the search finds Babai's vector");
        let bound = least + Integer::ONE.shifted((2 * bits - ACCURACY / 2) as isize);
        candidates
            .into_iter()
            .filter(|(length, ..)| *length <= bound)
            .map(|(_, unit, sizes)| (unit, sizes))
            .collect()
    }
}
