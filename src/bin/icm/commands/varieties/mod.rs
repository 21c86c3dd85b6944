//! The command `varieties`.

mod class;
mod line;
mod polarizations;
mod summary;

use std::sync::Once;

pub use class::weil_polynomial;
use icm::{
    AnyIsogenyClass, Error, Integer, IsogenyClass, Options, Polarization, PolarizedIdeal, Variety,
    VarietyLabel, text,
};
use line::{Line, Origin, Request};
pub use summary::Question;

use super::matrices::print_modules;
use crate::arguments::Varieties;
use crate::failure::{Outcome, within};
use crate::input;
use crate::output::stream;
use crate::session::Session;

fn read_class(
    arguments: &Varieties,
    label: Option<&VarietyLabel>,
    options: &Options,
) -> icm::Result<AnyIsogenyClass> {
    let polynomial = weil_polynomial(&arguments.class, label)?;
    // Text that is neither gets its error below.
    let of_label = text::read_isogeny_class(&polynomial).map(|(polynomial, _q)| polynomial);
    if let Ok(read) =
        of_label.or_else(|_| options.apply(|| Ok(icm::Algebra::parse_weil_polynomial(&polynomial)?.1)))
    {
        AnyIsogenyClass::check_limits(
            &read,
            arguments.base_extension.unwrap_or(1),
            arguments.extension,
            options,
        )?;
    }
    // Only ideal classes have base extensions and twists, and this refuses any other class.
    let class = match arguments.base_extension.is_some() || arguments.twists.is_some() {
        true => IsogenyClass::parse(&polynomial, options)
            .map_err(|error| within("for --base-extension or --twists", error))?
            .into(),
        false => AnyIsogenyClass::parse(&polynomial, options)?,
    };
    match &arguments.cm_type {
        Some(signs) => Ok(class.ideal_classes()?.with_cm_type(signs, options)?.into()),
        None => Ok(class),
    }
}

/// What `--label` or `--identify` names.
enum Chosen {
    Variety(Variety),
    Polarization(Polarization),
    Pair(PolarizedIdeal),
}

fn labelled(
    class: &IsogenyClass,
    arguments: &Varieties,
    label: &VarietyLabel,
    options: &Options,
) -> icm::Result<Chosen> {
    let text = label.to_string();
    if label.polarization.is_none() {
        return Ok(Chosen::Variety(class.variety(&text, options)?));
    }
    if arguments.small || arguments.twists.is_some() {
        return Err(Error::BadInput(format!(
            "{label} names a polarisation, but --small and --twists take a variety"
        )));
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
    Ok(Chosen::Polarization(polarization))
}

fn identified(class: &IsogenyClass, arguments: &Varieties, options: &Options) -> icm::Result<Chosen> {
    let generators = arguments.identify.as_ref().expect("without --label there is --identify");
    let ideal = input::ideal(class.order(), generators, options)?;
    let Some(text) = &arguments.polarization else {
        return Ok(Chosen::Variety(class.variety_of(&ideal, options)?));
    };
    let elements = options.apply(|| class.order().algebra().parse_elements(text));
    match &elements.map_err(|error| within("the polarisation", error))?[..] {
        [element] => Ok(Chosen::Pair(class.polarized_ideal(&ideal, element, options)?)),
        _ => Err(Error::BadInput("the polarisation must be one element".into())),
    }
}

/// The line of a variety, or with `--base-extension` that of its extension.
fn line_of_variety(
    variety: &Variety,
    arguments: &Varieties,
    request: &Request,
    options: &Options,
) -> icm::Result<Line> {
    let Some(extension) = arguments.base_extension else { return Line::new(variety, request, options) };
    let line = Line::new(&variety.base_extension(extension, options)?, request, options)?;
    line.with_origin(Origin::ExtensionOf(variety.to_string()), options)
}

fn print_chosen(session: &Session, arguments: &Varieties, request: &Request, chosen: Chosen) -> Outcome {
    let options = &session.options;
    let print = |line: Line| {
        let mut text = Vec::new();
        line.write(&mut text, session.settings.json);
        session.print(&String::from_utf8_lossy(&text))
    };
    let base_extension = arguments.base_extension.unwrap_or(1);
    let (polarization, base) = match chosen {
        Chosen::Variety(variety) => {
            // The value of `--twists` is optional, and without one they are taken over the algebraic closure.
            let Some(field_degree) = arguments.twists else {
                return print(line_of_variety(&variety, arguments, request, options)?);
            };
            for twist in variety.twists(field_degree, options)? {
                let origin = Origin::TwistOf(variety.to_string());
                print(Line::new(&twist, request, options)?.with_origin(origin, options)?)?;
            }
            return Ok(());
        }
        Chosen::Polarization(polarization) => {
            (polarization.base_extension(base_extension, options)?, polarization.to_string())
        }
        Chosen::Pair(pair) => {
            let extended = pair.base_extension(base_extension, options)?;
            if arguments.no_label {
                return polarizations::print_pair(session, &extended);
            }
            (extended.identify(options)?, pair.variety().to_string())
        }
    };
    let line = Line::of_polarization(&polarization, request, options)?;
    print(match arguments.base_extension {
        Some(_) => line.with_origin(Origin::ExtensionOf(base), options)?,
        None => line,
    })
}

pub fn varieties(session: &Session, arguments: &Varieties) -> Outcome {
    let options = &session.options;
    let extension = arguments.extension;
    let label: Option<VarietyLabel> = arguments.label.as_deref().map(str::parse).transpose()?;
    let class = read_class(arguments, label.as_ref(), options)?;
    let degree = arguments.degree.clone().unwrap_or(Integer::ONE);
    if !arguments.list.list && arguments.label.is_none() && arguments.identify.is_none() {
        let class = match arguments.base_extension {
            Some(extension) => class.ideal_classes()?.base_extension(extension, options)?.into(),
            None => class,
        };
        let question = Question { class: &class, degree: &degree, extension };
        return if arguments.by_ring {
            question.print_by_ring(session)
        } else {
            question.print_summary(session)
        };
    }
    // With a repeated factor the varieties are modules of higher rank. Those have no small ideals.
    if arguments.list.list && !class.is_square_free() && !arguments.small {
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
    let request = Request { degree, extension, is_small: arguments.small };
    if arguments.list.list {
        let advice = Once::new();
        let write = |output: &mut Vec<u8>, variety: &Variety, options: &Options| {
            let line = line_of_variety(variety, arguments, &request, options)?;
            if line.has_long_ideal() {
                advice.call_once(|| {
                    session.remark(
                        "the ideals of this list get long; --small lists small ones for the same labels",
                    )
                });
            }
            line.write(output, session.settings.json);
            Ok(())
        };
        return stream::print_computed(session, &arguments.list, |options| class.iter(options), write);
    }
    let chosen = match &label {
        Some(label) => labelled(class, arguments, label, options)?,
        None => identified(class, arguments, options)?,
    };
    print_chosen(session, arguments, &request, chosen)
}
