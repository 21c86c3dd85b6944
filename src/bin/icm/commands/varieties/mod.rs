//! The command `varieties`.

mod line;
mod summary;

use icm::text::{self, CoefficientOrder};
use icm::{AnyIsogenyClass, Error, Integer, IsogenyClass, Options, Polarization, Variety, VarietyLabel};
use line::{Line, Wanted};
pub use summary::Question;

use super::matrices::print_modules;
use crate::arguments::{Coefficients, Varieties};
use crate::failure::{Outcome, within};
use crate::input;
use crate::output::stream;
use crate::session::Session;

/// The class of POLY, or else of `--lmfdb`, or else that which the label of a variety starts with.
fn read_class(
    arguments: &Varieties,
    label: Option<&VarietyLabel>,
    options: &Options,
) -> icm::Result<AnyIsogenyClass> {
    let polynomial = match (arguments.polynomial.as_deref(), arguments.coefficients) {
        (Some(text), None) => text.into(),
        (Some(text), Some(Coefficients::ConstantFirst)) => {
            text::read_coefficients(text, CoefficientOrder::ConstantFirst)?.to_string()
        }
        (Some(text), Some(Coefficients::ConstantLast)) => {
            text::read_coefficients(text, CoefficientOrder::ConstantLast)?.to_string()
        }
        (None, _) => {
            let of_label = label.and_then(|label| label.isogeny_class.as_deref());
            let label = arguments.lmfdb.as_deref().or(of_label).ok_or_else(|| {
                Error::BadInput("the label does not name its isogeny class, so give POLY or --lmfdb".into())
            })?;
            let (polynomial, _) = text::read_isogeny_class(label)?;
            polynomial.to_string()
        }
    };
    let class = AnyIsogenyClass::parse(&polynomial, options)?;
    match &arguments.cm_type {
        Some(signs) => Ok(class.ideal_classes()?.with_cm_type(signs, options)?.into()),
        None => Ok(class),
    }
}

/// The variety that `--label` or `--identify` names, with the polarisation if it names one.
fn chosen(
    class: &IsogenyClass,
    arguments: &Varieties,
    label: Option<&VarietyLabel>,
    options: &Options,
) -> icm::Result<(Variety, Option<Polarization>)> {
    let polarized = |own: Polarization| (own.variety().clone(), Some(own));
    if let Some(label) = label {
        let text = label.to_string();
        if label.polarization.is_none() {
            return Ok((class.variety(&text, options)?, None));
        }
        let polarization = class.polarization(&text, options)?;
        if let Some(degree) = arguments.degree.as_ref().filter(|&degree| degree != polarization.degree()) {
            return Err(Error::BadInput(format!(
                "the label names a polarisation of degree {}, but --degree is {degree}; for those of degree {degree}, \
                give the label of the variety, {}",
                polarization.degree(),
                polarization.variety()
            )));
        }
        return Ok(polarized(polarization));
    }
    let generators = arguments.identify.as_ref().expect("one of the two options is given");
    let ideal = input::ideal(class.order(), generators, options)?;
    let Some(text) = &arguments.polarization else {
        return Ok((class.variety_of(&ideal, options)?, None));
    };
    let elements = options.apply(|| class.order().algebra().parse_elements(text));
    match &elements.map_err(|error| within("the polarisation", error))?[..] {
        [element] => Ok(polarized(class.polarization_of(&ideal, element, options)?)),
        _ => Err(Error::BadInput("the polarisation must be one element".into())),
    }
}

pub fn varieties(session: &Session, arguments: &Varieties) -> Outcome {
    let options = &session.options;
    let as_json = session.settings.json;
    let extension = arguments.extension;
    let label: Option<VarietyLabel> = arguments.label.as_deref().map(str::parse).transpose()?;
    let class = read_class(arguments, label.as_ref(), options)?;
    let degree = arguments.degree.clone().unwrap_or(Integer::ONE);
    let question = Question { class: &class, degree: &degree, extension };
    if arguments.by_ring {
        return question.print_by_ring(session);
    }
    if !arguments.list.list && arguments.label.is_none() && arguments.identify.is_none() {
        return question.print_summary(session);
    }
    // With a repeated factor the varieties are modules of higher rank.
    if arguments.list.list && !class.is_square_free() {
        if arguments.degree.is_some() || extension != 1 {
            session
                .remark(&format!("--degree and --extension have no effect: {class} has a repeated factor"));
        }
        return print_modules(session, &class.modules()?, &arguments.list);
    }

    // Single varieties are known only as ideal classes. For any other class this is undecided.
    let class = class.ideal_classes()?;
    // The summary says so itself, but a line without polarisations reads as if there were none.
    if arguments.degree.is_some() && !class.is_ordinary() {
        session.remark(&format!(
            "--degree has no effect: {class} is not ordinary, so its polarisations are not known"
        ));
    }
    if arguments.list.list {
        let write = |output: &mut Vec<u8>, variety: &Variety, options: &Options| {
            Line::new(variety, Wanted::OfDegree(&degree), extension, options)
                .map(|line| line.write(output, as_json))
        };
        return stream::print_computed(session, &arguments.list, |options| class.iter(options), write);
    }
    let (variety, polarization) = chosen(class, arguments, label.as_ref(), options)?;
    let wanted = polarization.map_or(Wanted::OfDegree(&degree), Wanted::Only);
    let line = Line::new(&variety, wanted, extension, options)?;
    let mut text = Vec::new();
    line.write(&mut text, as_json);
    session.print(&String::from_utf8_lossy(&text))
}
