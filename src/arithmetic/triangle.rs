//! The kernels of listing, in machine words: intersecting lattices of coprime index, the Hermite form,
//! and both at once. Their plain twins are what `local::piece` does with big integers.

use std::ops::Range;

use super::{Integer, Matrix, Residues, WordResidues};

/// A triangular basis of a lattice that contains m · Z^n, with no entry above m.
#[derive(Clone)]
pub(crate) struct Triangle {
    ring: WordResidues,
    size: usize,
    /// This many rows at the top have only their pivot. In a basis of powers of x, most do.
    diagonal_rows: usize,
    /// The pivots, and then each row up to its pivot.
    entries: Vec<u64>,
}

/// The number of entries left of the diagonal in the first rows.
fn triangular_number(rows: usize) -> usize {
    (rows * rows - rows) / 2
}

impl Triangle {
    pub fn new(ring: WordResidues, rows: &Matrix) -> Triangle {
        let size = rows.height();
        let word = |entry: &Integer| entry.to_u64().expect("no entry exceeds the modulus");
        let mut entries = Vec::with_capacity(size + triangular_number(size));
        entries.extend(rows.diagonal_entries().map(word));
        rows.rows().enumerate().for_each(|(i, row)| entries.extend(row[..i].iter().map(word)));
        let diagonal_rows = (0..size).take_while(|&i| rows[i][..i].iter().all(Integer::is_zero)).count();
        Triangle { ring, size, diagonal_rows, entries }
    }

    /// Where row i starts in `entries`.
    fn start(&self, i: usize) -> usize {
        self.size + triangular_number(i)
    }

    /// Where row i is in `entries`, without its pivot.
    fn row(&self, i: usize) -> Range<usize> {
        self.start(i)..self.start(i + 1)
    }

    pub fn to_matrix(&self) -> Matrix {
        match self.ring.modulus().cast_signed() {
            // No entry exceeds the modulus, so one test serves for all.
            0.. => self.lifted(|word| word.cast_signed().into()),
            _ => self.lifted(Integer::from),
        }
    }

    fn lifted(&self, lift: impl Fn(u64) -> Integer) -> Matrix {
        let size = self.size;
        let mut entries: Vec<Integer> = (0..size * size).map(|_| Integer::ZERO).collect();
        // A zero owns nothing, and dropping it would cost a test.
        let set = |entry: &mut Integer, word: u64| std::mem::forget(std::mem::replace(entry, lift(word)));
        let mut words = &self.entries[self.start(self.diagonal_rows)..];
        for (i, &pivot) in self.entries[..size].iter().enumerate() {
            let row = &mut entries[i * size..][..=i];
            if i >= self.diagonal_rows {
                let own = words.split_off(..i).expect("the row is there");
                row.iter_mut().zip(own).for_each(|(entry, &word)| set(entry, word));
            }
            set(&mut row[i], pivot);
        }
        Matrix::from_entries(size, size, entries)
    }

    /// The intersection, if the product of the coprime moduli is a word. `inverse` is that of this
    /// modulus modulo the other.
    pub fn intersection(&self, other: &Triangle, inverse: &Integer) -> Option<Triangle> {
        let ring = WordResidues::modulo(self.ring.modulus().checked_mul(other.ring.modulus())?);
        // The two idempotents. Neither exceeds the product of the moduli, and nor does a product of pivots.
        let theirs = other.ring.reduce(inverse) * self.ring.modulus();
        let ours = ring.negative(&theirs) + 1;
        let size = self.size;
        let diagonal_rows = self.diagonal_rows.min(other.diagonal_rows);
        let mut entries = self.entries.clone();
        let mut start = self.start(diagonal_rows);
        for i in diagonal_rows..size {
            let factors = [ring.product(&ours, &other.entries[i]), ring.product(&theirs, &self.entries[i])];
            ring.combine(&mut entries[start..start + i], factors, &other.entries[start..start + i]);
            start += i;
        }
        entries[..size].iter_mut().zip(&other.entries).for_each(|(pivot, other)| *pivot *= other);
        Some(Triangle { ring, size, diagonal_rows, entries })
    }

    /// Adds this to lattices with moduli prime to its own, intersected with one of them if a word allows.
    pub fn merge_into(&self, others: &mut Vec<Triangle>) {
        let ring = &self.ring;
        let modulus = self.ring.modulus();
        match others.iter_mut().find(|other| other.ring.modulus().checked_mul(modulus).is_some()) {
            Some(other) => {
                let inverse = ring.inverse(&ring.convert(&other.ring.modulus()));
                *other = other.intersection(self, &inverse.into()).expect("the product is a word");
            }
            None => others.push(self.clone()),
        }
    }

    /// The Hermite form of the intersection of lattices with coprime moduli, whose product may be large.
    /// Each row is followed in every lattice, modulo that one's modulus. By columns from the right,
    /// Garner's algorithm gives the entry that all can reach, and each lattice moves to it.
    pub fn hermite_form_of_intersection(parts: &[Triangle]) -> Matrix {
        let size = parts[0].size;
        let first = parts.iter().map(|part| part.diagonal_rows).fold(size, usize::min);
        let scaled = |(number, part): (usize, &Triangle)| {
            let mut entries = part.entries.clone();
            for i in part.diagonal_rows..size {
                let others = parts[..number].iter().chain(&parts[number + 1..]);
                let factor = others.fold(1, |factor, other| part.ring.product(&factor, &other.entries[i]));
                part.ring.scale(&mut entries[part.row(i)], &factor);
            }
            entries
        };
        let mut followed: Vec<Vec<u64>> = parts.iter().enumerate().map(scaled).collect();
        let mut form = Matrix::<Integer>::zero(size, size);
        for j in (0..size).rev() {
            let below = first.max(j + 1)..size;
            let mut product = Integer::ONE;
            for (part, entries) in parts.iter().zip(&followed).filter(|(part, _)| part.entries[j] > 1) {
                let pivot = WordResidues::modulo(part.entries[j]);
                let inverse = pivot.inverse(&pivot.reduce(&product));
                for i in below.clone() {
                    let excess = pivot.negative(&pivot.reduce(&form[i][j]));
                    let digit = pivot.sum_of_products([&entries[part.start(i) + j], &excess], [&inverse; 2]);
                    form[i][j].add_product(&product, &digit.into());
                }
                product *= Integer::from(part.entries[j]);
            }
            form[j][j] = product;
            for (part, entries) in parts.iter().zip(&mut followed).filter(|(part, _)| j >= part.diagonal_rows)
            {
                for i in below.clone() {
                    let target = &mut entries[part.row(i)];
                    let steps = (&form[i][j] - Integer::from(target[j])).divided_by(&part.entries[j].into());
                    part.ring.add_multiple(target, &part.ring.reduce(&steps), &part.entries[part.row(j)]);
                }
            }
        }
        form
    }

    /// It goes by columns from the right, so that no step waits for the one before or branches on an entry.
    pub fn into_hermite_form(mut self) -> Matrix {
        let ring = &self.ring;
        let size = self.size;
        let first = self.diagonal_rows;
        let (pivots, rows) = self.entries.split_at_mut(size);
        for j in (first..size - 1).rev() {
            let (row, mut below) = rows[triangular_number(j)..].split_at_mut(j);
            let pivot = pivots[j];
            for i in j + 1..size {
                let target = below.split_off_mut(..i).expect("the row is there");
                let entry = ring.convert(&target[j]);
                target[j] = entry % pivot;
                ring.accumulate_always(&mut target[..j], ring.modulus() - entry / pivot, row, size);
            }
        }
        let mut below = &mut rows[triangular_number(first)..];
        for i in first..size {
            let target = below.split_off_mut(..i).expect("the row is there");
            target.iter_mut().zip(&pivots[..first]).for_each(|(entry, pivot)| *entry %= pivot);
        }
        self.to_matrix()
    }
}
