//! The overorders and the weak classes of a local order, enumerated when first needed.

use super::echelon::LocalLattice;
use super::interface::LatticeNumber;
use super::overorders;
use super::top::BaseRing;
use super::weak::Tree;
use crate::arithmetic::{Integer, Residues};
use crate::runtime::{Lazy, SharedCache};

const CACHED_ENTRIES: usize = 1 << 20;

pub(super) struct Local<Z: Residues> {
    pub base: BaseRing<Z>,
    /// If only some overorders matter: those, in the canonical order. They then take the place of all, which may be far
    /// too many, and there are no weak classes or inclusions to ask for.
    chosen_rings: Option<Vec<LocalLattice<Z>>>,
    rings: Lazy<Vec<LocalLattice<Z>>>,
    inclusions: Lazy<Vec<(usize, usize)>>,
    tree: Lazy<Tree<Z>>,
    /// Products of weak classes, by their lattices, which often recur.
    pub products: SharedCache<LocalLattice<Z>, (usize, Vec<Integer>)>,
}

impl<Z: Residues> Local<Z> {
    pub fn new(base: BaseRing<Z>) -> Self {
        let products = SharedCache::new(CACHED_ENTRIES / base.completion.rank().pow(2));
        Local {
            products,
            base,
            chosen_rings: None,
            rings: Lazy::default(),
            inclusions: Lazy::default(),
            tree: Lazy::default(),
        }
    }

    pub fn with_chosen_rings(base: BaseRing<Z>, rings: Vec<LocalLattice<Z>>) -> Self {
        Local { chosen_rings: Some(rings), ..Local::new(base) }
    }

    pub fn edges(&self) -> &[(usize, usize)] {
        self.inclusions.get(|| overorders::inclusions(&self.base, self.rings()))
    }

    pub fn tree(&self) -> &Tree<Z> {
        assert!(self.chosen_rings.is_none(), "the weak classes need all overorders");
        self.tree.get(|| Tree::new(&self.base))
    }

    /// Either search finds all overorders, and both number them alike.
    pub fn rings(&self) -> &[LocalLattice<Z>] {
        if let Some(chosen) = &self.chosen_rings {
            return chosen;
        }
        self.tree
            .if_known()
            .map_or_else(|| self.rings.get(|| overorders::rings(&self.base)), |tree| &tree.rings)
    }

    pub fn lattice(&self, member: LatticeNumber) -> &LocalLattice<Z> {
        match member {
            LatticeNumber::Overorder(0) if self.chosen_rings.is_none() => &self.base.order,
            LatticeNumber::Overorder(number) => &self.rings()[number],
            LatticeNumber::WeakClass(class) => self.tree().representative(class),
        }
    }
}
