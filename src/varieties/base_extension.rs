//! Base extensions and twists, as users see them. Both keep the lattice of a variety, and give it another Frobenius
//! (`frobenius_change.rs`).

use super::class::{ChangedClass, IsogenyClass};
use super::points::require_extension;
use super::polarization::Polarization;
use super::polarized_ideal::PolarizedIdeal;
use super::twists::roots_of_unity;
use super::variety::Variety;
use crate::algebra::Ideal;
use crate::arithmetic::Integer;
use crate::runtime::{Error, Options, Result, limits, require, run};

/// Refuses a field F_(q^extension) whose size is too long.
pub(super) fn check_extended_field(q: &Integer, extension: usize) -> Result<()> {
    let limit = limits::FIELD_DIGITS;
    // This lower bound on the digits keeps the power from being huge.
    let least_digits = (Integer::from(extension) * Integer::from(q.bits() - 1)).quotient(&4.into());
    if least_digits > limit.into() || q.pow(extension) >= Integer::from(10).pow(limit) {
        return Err(Error::LimitReached(format!(
            "the size {q}^{extension} of the field is above the limit of {limit} digits"
        )));
    }
    Ok(())
}

impl IsogenyClass {
    /// Refuses a larger field if the varieties are no longer ideal classes over it. `None` is the algebraic closure.
    fn require_ideal_classes_over(&self, extension: Option<usize>) -> Result<()> {
        require!(
            self.is_ordinary(),
            "{self} is not ordinary, so over a larger field its varieties are not ideal classes, and neither their \
             base extensions nor their twists are known"
        );
        let divides = |degree: &&usize| extension.is_none_or(|extension| extension.is_multiple_of(**degree));
        match self.repeated_factor_degrees().iter().find(divides) {
            None => Ok(()),
            Some(degree) => Err(Error::BadInput(format!(
                "the Weil polynomial of {self} is not square-free over an extension whose degree is a multiple of \
                 {degree}, so its varieties are not ideal classes there"
            ))),
        }
    }

    /// For a degree above 1.
    fn extended(&self, extension: usize) -> Result<ChangedClass> {
        require_extension(extension)?;
        self.require_ideal_classes_over(Some(extension))?;
        check_extended_field(self.q(), extension)?;
        Ok(self.with_frobenius(&self.order().algebra().root().pow(extension)))
    }

    /// The class of the same varieties over F_(q^extension). Unless the extension is 1, this class must be ordinary,
    /// and its Weil polynomial must stay square-free.
    ///
    /// The new class has the [CM type](Self::cm_type) for which every polarisation remains one. **That need not be its
    /// default type**, so store it with any label of a polarisation.
    ///
    /// ```
    /// use icm::{IsogenyClass, Options};
    /// let options = Options::default();
    /// let extended = IsogenyClass::parse("2.5.e_n", &options)?.base_extension(3, &options)?;
    /// assert_eq!(extended.cm_type(&options)?, [-1, 1]);
    /// assert_eq!(IsogenyClass::parse(extended.label(), &options)?.cm_type(&options)?, [1, 1]);
    /// # Ok::<(), icm::Error>(())
    /// ```
    pub fn base_extension(&self, extension: usize, options: &Options) -> Result<IsogenyClass> {
        if extension == 1 {
            return Ok(self.clone());
        }
        run(options, || Ok(self.extended(extension)?.class))
    }
}

impl Variety {
    /// The variety of the same lattice in another class.
    fn moved_to(&self, ChangedClass { class, change }: &ChangedClass) -> Result<Variety> {
        let ideal = change.ideal(&Ideal(self.small_lattice()));
        Ok(class.variety_at(change.target.labels().position_of_ideal(&ideal)?))
    }

    /// This variety over F_(q^extension), in the [base extension](IsogenyClass::base_extension) of its class.
    pub fn base_extension(&self, extension: usize, options: &Options) -> Result<Variety> {
        if extension == 1 {
            return Ok(self.clone());
        }
        run(options, || self.moved_to(&self.class.extended(extension)?))
    }

    /// The varieties over F_q that become isomorphic to this one over F_(q^extension), or for `None` over the algebraic
    /// closure. The class must be ordinary, and its Weil polynomial must stay square-free there.
    ///
    /// This variety is the first, and the others follow by their Weil polynomials from the constant term up. Each lies
    /// in a class of its own, with the CM type carried along as in a [base extension](IsogenyClass::base_extension).
    pub fn twists(&self, extension: Option<usize>, options: &Options) -> Result<Vec<Variety>> {
        if extension == Some(1) {
            return Ok(vec![self.clone()]);
        }
        run(options, || {
            extension.map(require_extension).transpose()?;
            self.class.require_ideal_classes_over(extension)?;
            let order = self.class.frobenius_order();
            let roots = roots_of_unity(order, &self.labels().ring(&self.position).lattice, extension)?;

            let mut twists = vec![self.clone()];
            for root in &roots[1..] {
                twists
                    .push(self.moved_to(&self.class.with_frobenius(&(root * &order.conjugation.frobenius)))?);
            }
            twists[1..].sort_by_key(|twist| twist.class.weil_polynomial().coefficients().to_vec());
            Ok(twists)
        })
    }
}

impl PolarizedIdeal {
    /// The same pair over F_(q^extension), written in the powers of the Frobenius there. It lies in the
    /// [base extension](IsogenyClass::base_extension) of its class, which has the CM type for it.
    pub fn base_extension(&self, extension: usize, options: &Options) -> Result<PolarizedIdeal> {
        if extension == 1 {
            return Ok(self.clone());
        }
        run(options, || {
            let ChangedClass { class, change } = self.variety().class.extended(extension)?;
            class.polarized_ideal(&change.ideal(&self.ideal()), &change.element(self.element()), options)
        })
    }
}

impl Polarization {
    /// This polarised variety over F_(q^extension). Its label there holds for the CM type that the
    /// [base extension](IsogenyClass::base_extension) of its class has, which need not be the default.
    pub fn base_extension(&self, extension: usize, options: &Options) -> Result<Polarization> {
        if extension == 1 {
            return Ok(self.clone());
        }
        run(options, || self.pair.base_extension(extension, options)?.identify(options))
    }
}
