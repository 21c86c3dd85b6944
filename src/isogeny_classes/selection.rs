//! A choice of isogeny classes as users see it: a dimension, a field, and which classes to keep.

use super::weil::{FiniteField, WeilPolynomial};
use crate::arithmetic::Integer;
use crate::runtime::{Error, Options, Result, limits, require, run};

/// The isogeny classes of the abelian varieties of one dimension over one finite field, or those of them that are
/// ordinary, simple or square-free. Nothing is computed until they are counted or listed.
///
/// ```
/// use icm::{IsogenyClasses, Options};
/// let options = Options::default();
/// let surfaces = IsogenyClasses::new(2, &4.into(), &options)?;
/// assert_eq!(surfaces.counts(&options)?.classes, 91.into());
/// let first = surfaces.only_simple().iter(&options).next().unwrap()?;
/// assert_eq!((first.label.as_str(), first.p_rank), ("2.4.af_n", 2));
/// # Ok::<(), icm::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct IsogenyClasses {
    pub(super) dimension: usize,
    pub(super) field: FiniteField,
    pub(super) only: Conditions,
}

/// What each class must be.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(super) struct Conditions {
    pub ordinary: bool,
    pub simple: bool,
    pub square_free: bool,
}

impl IsogenyClasses {
    /// All the classes of this dimension over the field with q elements.
    pub fn new(dimension: usize, q: &Integer, options: &Options) -> Result<IsogenyClasses> {
        require!(dimension > 0, "the dimension must be at least 1");
        limits::check("the dimension", dimension, limits::DEGREE / 2)?;
        let field = run(options, || FiniteField::new(q))?;
        let field = field.ok_or_else(|| Error::BadInput(format!("{q} is not a prime power")))?;
        Ok(IsogenyClasses { dimension, field, only: Conditions::default() })
    }

    /// Those of these classes that are ordinary.
    pub fn only_ordinary(&self) -> IsogenyClasses {
        IsogenyClasses { only: Conditions { ordinary: true, ..self.only }, ..self.clone() }
    }

    /// Those whose varieties are not isogenous to a product over F_q.
    pub fn only_simple(&self) -> IsogenyClasses {
        IsogenyClasses { only: Conditions { simple: true, ..self.only }, ..self.clone() }
    }

    /// Those whose Weil polynomial has no repeated factor.
    pub fn only_square_free(&self) -> IsogenyClasses {
        IsogenyClasses { only: Conditions { square_free: true, ..self.only }, ..self.clone() }
    }

    /// Whether a Weil polynomial of the right degree is that of one of the classes. Cheap tests come first, and an
    /// ordinary polynomial always belongs to a variety.
    pub(super) fn keeps(&self, weil: &WeilPolynomial) -> bool {
        (weil.is_ordinary() || (!self.only.ordinary && weil.belongs_to_a_variety()))
            && (!self.only.square_free || weil.is_square_free())
            && (!self.only.simple || weil.is_simple())
    }
}
