//! The labels of a monoid, as users see them. The work is done in `table.rs`.

use std::sync::Arc;

use super::generators::PicardGenerators;
use super::key::KeyBasis;
use super::label::Label;
use super::table::LabelTable;
use crate::algebra::{Element, Ideal, Order};
use crate::arithmetic::{Integer, Matrix};
use crate::classes::monoid::Monoid;
use crate::collections::{Listing, require_index};
use crate::runtime::{Options, Result, require, run};

/// The labels of the classes of a [`Monoid`], with their distinguished ideals.
///
/// Let R be the order of the monoid. In a label N.i.w.j, the part N.i names an overorder S of R: the i-th of those with
/// index N in the maximal order. Then w names a weak class with multiplicator ring S, and j a member of Pic(S). The
/// *distinguished ideal* is the one ideal of the class that these choices single out.
///
/// Unlike indices and the monoid's own representatives, these are the same in every version.
///
/// ```
/// use icm::{Options, Order};
/// let options = Options::default();
/// let order = Order::parse("x^2 + 5")?;
/// let labels = order.ideal_class_monoid(&options)?.labels(&options)?;
/// let label = labels.label_of(&order.ideal(&order.algebra().parse_elements("3, x + 1")?)?, &options)?;
/// assert_eq!(label.to_string(), "1.1.1.2");
/// assert_eq!(labels.ideal(&label, &options)?.to_string(), "2, x + 1");
/// # Ok::<(), icm::Error>(())
/// ```
#[derive(Clone)]
pub struct Labels {
    pub(crate) table: Arc<LabelTable>,
}

impl Monoid {
    /// The labels on the basis 1, x, x², ... of Q\[x\]/(f). This keeps all the overorders in memory.
    pub fn labels(&self, options: &Options) -> Result<Labels> {
        let algebra = self.order().algebra();
        require!(algebra.polynomial().is_some(), "labels need an order in Q[x]/(f), not in {algebra}");
        run(options, || {
            let basis = KeyBasis::new(&Matrix::identity(algebra.degree()).into());
            let generators = Arc::new(PicardGenerators::new(self.presentation()));
            Ok(Labels { table: Arc::new(LabelTable::new(self, basis, generators)) })
        })
    }
}

impl Labels {
    /// The monoid.
    pub fn monoid(&self) -> &Monoid {
        &self.table.monoid
    }

    /// Each overorder with the first two parts N and i of its labels, in their order.
    pub fn rings(&self) -> impl Iterator<Item = (Integer, Integer, Order)> {
        self.table
            .rings()
            .map(|ring| (ring.index.clone(), ring.rank.clone(), Order::from_ring(ring.lattice.clone())))
    }

    /// Each label with its distinguished ideal, in the order of the labels.
    pub fn iter(&self, options: &Options) -> Result<Listing<(Label, Ideal)>> {
        let table = self.table.clone();
        let member = move |index: &Integer| {
            let position = table.position_at(index);
            (table.label(&position), table.distinguished_ideal(&position))
        };
        Listing::new(self.monoid().size(), options, || member)
    }

    /// The label at a position in that list. No ideal is built.
    pub fn label_at(&self, index: &Integer) -> Result<Label> {
        require_index(index, self.monoid().size())?;
        Ok(self.table.label(&self.table.position_at(index)))
    }

    /// The position of a label in that list.
    pub fn index_of(&self, label: &Label) -> Result<Integer> {
        Ok(self.table.index(&self.table.position_of_label(label)?))
    }

    /// The distinguished ideal. It is not reduced, so its entries can have as many digits as Pic(S) has elements.
    pub fn ideal(&self, label: &Label, options: &Options) -> Result<Ideal> {
        run(options, || Ok(self.table.distinguished_ideal(&self.table.position_of_label(label)?)))
    }

    /// The label of the class of an ideal of R.
    pub fn label_of(&self, ideal: &Ideal, options: &Options) -> Result<Label> {
        run(options, || Ok(self.table.label(&self.table.position_of_ideal(ideal)?)))
    }

    /// The label of the class of an ideal I of R, and α such that αI is the distinguished ideal.
    pub fn identify(&self, ideal: &Ideal, options: &Options) -> Result<(Label, Element)> {
        run(options, || {
            let position = self.table.position_of_ideal(ideal)?;
            Ok((self.table.label(&position), self.table.multiplier(ideal, &position)?))
        })
    }
}

#[cfg(test)]
mod tests {
    use crate::{Ideal, Label, Options, Order, pari};

    #[test]
    fn labels_do_not_move_with_the_seed_of_pari() {
        let options = Options::default().with_threads(1);
        let lists = |seed| {
            pari::SEED.set(seed);
            [
                "x^2 + 4000018",
                "x^4 + x^3 + 206x^2 + 199x + 39601",
                "x^4 - 17x^2 + 841",
                "x^4 + 15x^3 + 198x^2 + 3840x + 65536",
                "x^6 + x^5 + 7x^4 + 20x^3 + 161x^2 + 529x + 12167",
            ]
            .map(|f| {
                let monoid = Order::parse(f).unwrap().ideal_class_monoid(&options).unwrap();
                let own: Vec<Ideal> = monoid.iter(&options).unwrap().take(100).map(Result::unwrap).collect();
                let labels = monoid.labels(&options).unwrap();
                let labelled: Vec<(Label, Ideal)> =
                    labels.iter(&options).unwrap().take(920).map(Result::unwrap).collect();
                (own, labelled)
            })
        };
        let [first, others @ ..] = [1, 2, 3, 4].map(lists);
        let pairs = || others.iter().flat_map(|other| first.iter().zip(other));
        assert!(pairs().any(|(a, b)| a.0 != b.0), "the seed must move the monoid's own representatives");
        assert!(pairs().all(|(a, b)| a.1 == b.1));
    }
}
