//! The counts that `varieties` prints for a whole isogeny class, and for each endomorphism ring.

use icm::{AnyIsogenyClass, Error, Integer, Options, Order, Result, VarietyCounts};
use serde_json::{Value, json};

use crate::failure::Outcome;
use crate::output::format::{self, group, hypothesis, number, numbers, summary, tally, tally_text};
use crate::session::Session;

/// The summary leaves out the table of endomorphism rings if it has more rows than this.
const TABLE_ROWS: u64 = 200;

/// An isogeny class, with what is to be counted in it.
#[derive(Clone, Copy)]
pub struct Question<'a> {
    pub class: &'a AnyIsogenyClass,
    /// Of the polarisations.
    pub degree: &'a Integer,
    /// The points are those over F_(q^extension).
    pub extension: usize,
}

/// An endomorphism ring, and its index N in the maximal order.
struct Ring {
    order: Order,
    index: Integer,
    /// N.i for the i-th ring of that index, if the varieties have labels.
    label: Option<String>,
}

fn has_table(counts: &VarietyCounts) -> bool {
    counts.endomorphism_rings <= TABLE_ROWS.into()
}

impl Question<'_> {
    /// `None` for a repeated factor, where only the number of varieties is known.
    fn counts(&self, options: &Options) -> Result<Option<VarietyCounts>> {
        match self.class.counts(self.degree, self.extension, options) {
            Err(Error::Undecided(_)) if !self.class.is_square_free() => Ok(None),
            other => other.map(Some),
        }
    }

    /// Adds the keys that the summary shares with the line of a ring.
    fn add_counts(&self, json: &mut Value, counts: Option<&VarietyCounts>) {
        let polarized = counts.and_then(|counts| counts.polarizations.as_ref());
        json["extension"] = self.extension.into();
        json["point_groups"] = counts.map(|own| tally(&own.point_groups, |group| numbers(group))).into();
        json["a_numbers"] = counts.map(|own| tally(&own.a_numbers, |&a_number| a_number.into())).into();
        json["self_dual"] = polarized.map(|own| number(&own.self_dual)).into();
        json["degree"] = number(self.degree);
        json["polarizable"] = polarized.map(|own| number(&own.polarizable)).into();
        json["polarizations"] = polarized.map(|own| number(&own.pairs)).into();
        // The usual question has a key of its own.
        if self.degree.is_one() {
            json["principal_polarizations"] = json["polarizations"].clone();
        }
        json["automorphism_orders"] = polarized.map(|own| tally(&own.automorphism_orders, number)).into();
        json["mass"] = polarized.map(|own| format::fraction(&own.mass())).into();

        let surfaces = counts.and_then(|counts| counts.surfaces.as_ref());
        json["jacobians"] = surfaces.map(|own| number(&own.jacobians)).into();
        json["products"] = surfaces.map(|own| number(&own.products)).into();
        json["restrictions"] = surfaces.map(|own| number(&own.restrictions)).into();
    }

    /// The object that `varieties --json` prints.
    pub fn json(&self, options: &Options) -> Result<Value> {
        self.json_of(self.counts(options)?.as_ref(), options)
    }

    fn json_of(&self, counts: Option<&VarietyCounts>, options: &Options) -> Result<Value> {
        let class = self.class;
        let mut json = json!({
            "isogeny_class": class.label(),
            "q": number(class.q()),
            "dimension": class.dimension(),
            "ordinary": class.is_ordinary(),
            "classes": number(class.size()),
            "endomorphism_rings": counts.map(|counts| number(&counts.endomorphism_rings)),
        });
        self.add_counts(&mut json, counts);
        json["cm_type"] = self.cm_type(options)?;
        json["assumes_grh"] = class.assumes_grh().into();
        Ok(json)
    }

    /// Whether the varieties are ideal classes, and so have labels.
    fn has_ideals(&self) -> bool {
        self.class.ideal_classes().is_ok()
    }

    fn has_polarizations(&self) -> bool {
        self.class.is_ordinary() && self.class.is_square_free()
    }

    /// A list of signs, or null.
    fn cm_type(&self, options: &Options) -> Result<Value> {
        if !self.has_polarizations() {
            return Ok(Value::Null);
        }
        Ok(self.class.ideal_classes()?.cm_type(options)?.into())
    }

    /// By increasing index.
    fn rings(&self, options: &Options) -> Result<Vec<Ring>> {
        let mut rings = Vec::new();
        if let Ok(labelled) = self.class.ideal_classes() {
            for (index, rank, order) in labelled.labels(options)?.rings() {
                rings.push(Ring { order, label: Some(format!("{index}.{rank}")), index });
            }
            return Ok(rings);
        }
        for order in self.class.endomorphism_rings(options)? {
            let order = order?;
            rings.push(Ring { index: order.index(options)?, order, label: None });
        }
        rings.sort_by(|first, second| first.index.cmp(&second.index));
        Ok(rings)
    }

    fn ring_table(&self, options: &Options) -> Result<String> {
        let mut header = vec![if self.has_ideals() { "End" } else { "[O:End]" }, "varieties"];
        if self.has_polarizations() {
            header.extend(["self-dual", "polarisable", "polarisations", "#Aut"]);
        }
        // These are aligned on the right. The columns of text follow them.
        let numeric_columns = 1..header.len();
        if !self.has_polarizations() {
            header.push("a-numbers");
        }
        header.push("points");

        let mut rows = vec![Vec::from_iter(header.into_iter().map(String::from))];
        for ring in self.rings(options)? {
            let counts = self.class.counts_with_ring(&ring.order, self.degree, self.extension, options)?;
            let mut row = vec![ring.label.unwrap_or(ring.index.to_string()), counts.classes.to_string()];
            if let Some(own) = &counts.polarizations {
                row.extend([&own.self_dual, &own.polarizable, &own.pairs].map(Integer::to_string));
                // The automorphisms are the roots of unity of the ring, so there is one order at most.
                row.push(own.automorphism_orders.keys().next().map_or("-".into(), Integer::to_string));
            } else {
                row.push(tally_text(&counts.a_numbers, usize::to_string));
            }
            row.push(tally_text(&counts.point_groups, |invariants| group(invariants)));
            rows.push(row);
        }
        Ok(format::table(&rows, |column| numeric_columns.contains(&column)))
    }

    fn describe(&self, counts: Option<&VarietyCounts>, options: &Options) -> Result<String> {
        let class = self.class;
        let kind = match (class.is_square_free(), class.is_ordinary()) {
            (false, _) => "with a repeated factor, so its varieties are known only as modules",
            (true, true) => "ordinary",
            (true, false) if self.has_ideals() => "not ordinary, so without duals and polarisations",
            (true, false) => "not ordinary, so without ideals, labels, duals and polarisations",
        };
        let mut lines = vec![
            ("isogeny class", format!("{class}, {kind}")),
            ("Weil polynomial", class.weil_polynomial().to_string()),
            ("varieties", class.size().to_string()),
        ];
        if let Some(counts) = counts {
            let hint = if has_table(counts) { "" } else { " (--by-ring lists them, with their points)" };
            lines.push(("endomorphism rings", format!("{}{hint}", counts.endomorphism_rings)));
            if !class.is_ordinary() {
                lines.push(("a-numbers", tally_text(&counts.a_numbers, usize::to_string)));
            }
            if self.extension != 1 {
                lines.push((
                    "points over",
                    format!("the field with {}^{} elements", class.q(), self.extension),
                ));
            }
        }
        if let Some(polarized) = counts.and_then(|counts| counts.polarizations.as_ref()) {
            lines.extend([
                ("self-dual", polarized.self_dual.to_string()),
                ("degree", self.degree.to_string()),
                ("polarisable", polarized.polarizable.to_string()),
                ("polarisations", polarized.pairs.to_string()),
                ("mass", polarized.mass().to_string()),
                ("CM type", self.cm_type(options)?.to_string()),
            ]);
        }
        if let Some(surfaces) = counts.and_then(|counts| counts.surfaces.as_ref()) {
            lines.push(("Jacobians", surfaces.jacobians.to_string()));
            let others = [("products", &surfaces.products), ("Weil restrictions", &surfaces.restrictions)];
            lines.extend(
                others
                    .iter()
                    .filter(|(_, count)| !count.is_zero())
                    .map(|(name, count)| (*name, count.to_string())),
            );
        }
        lines.push(hypothesis(class.assumes_grh()));
        Ok(summary(lines))
    }

    pub fn print_summary(&self, session: &Session) -> Outcome {
        let options = &session.options;
        let counts = self.counts(options)?;
        let json = self.json_of(counts.as_ref(), options)?;
        session.answer(&json, || {
            let table = if counts.as_ref().is_some_and(has_table) {
                self.ring_table(options)? + "\n"
            } else {
                String::new()
            };
            Ok(table + &self.describe(counts.as_ref(), options)?)
        })
    }

    /// The whole table, or with `--json` a line for each of its rows.
    pub fn print_by_ring(&self, session: &Session) -> Outcome {
        let options = &session.options;
        if !session.settings.json {
            return session.print(&self.ring_table(options)?);
        }
        for ring in self.rings(options)? {
            let counts = self.class.counts_with_ring(&ring.order, self.degree, self.extension, options)?;
            let mut json = json!({
                "label": ring.label,
                "index": number(&ring.index),
                "endomorphism_ring": format::lattice(ring.order.as_ideal()),
                "classes": number(&counts.classes),
            });
            self.add_counts(&mut json, Some(&counts));
            session.print(&json.to_string())?;
        }
        Ok(())
    }
}
