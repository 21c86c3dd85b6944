//! Which isogeny class the arguments of a command name.

use icm::text::{self, CoefficientOrder};
use icm::{Error, Result, VarietyLabel};

use crate::arguments::{ClassInput, Coefficients};
use crate::remarks;

/// The text of POLY, or else the polynomial of `--lmfdb`, or else that of the class which the label of a variety starts
/// with.
pub fn weil_polynomial(arguments: &ClassInput, label: Option<&VarietyLabel>) -> Result<String> {
    let Some(polynomial) = &arguments.polynomial else {
        let of_label = label.and_then(|label| label.isogeny_class.as_deref());
        let class_label = arguments.lmfdb.as_deref().or(of_label).ok_or_else(|| {
            Error::BadInput("the label does not name its isogeny class, so give POLY or --lmfdb".into())
        })?;
        let (polynomial, _q) = text::read_isogeny_class(class_label)?;
        return Ok(polynomial.to_string());
    };
    remarks::on_variable(polynomial, &remarks::print);
    let order = match arguments.coefficients {
        None => return Ok(polynomial.clone()),
        Some(Coefficients::ConstantFirst) => CoefficientOrder::ConstantFirst,
        Some(Coefficients::ConstantLast) => CoefficientOrder::ConstantLast,
    };
    Ok(text::read_coefficients(polynomial, order)?.to_string())
}
