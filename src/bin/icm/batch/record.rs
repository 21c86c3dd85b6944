//! One line of a batch, and the line of output for it.

use icm::{Error, FieldCache, Options, Result};
use serde_json::{Map, Value, json};

use super::object;
use crate::commands::orders::monoid_json;
use crate::failure::{exit_status, within};
use crate::input::{Notation, OrderText};

/// The version of the output format. `--resume` must go on reading every earlier one.
pub const FORMAT: u64 = 1;

pub struct Record {
    line: usize,
    notation: Notation,
    /// The keys of the output that say what was asked.
    pub question: Map<String, Value>,
    /// The polynomial and the generators.
    text: Result<(String, Option<String>)>,
}

impl Record {
    /// The keys that [`question`](Self::question) may hold.
    pub const QUESTION_KEYS: [&str; 4] = ["polynomial", "order", "label", "notation"];

    /// `None` for a blank line or a comment.
    pub fn read(
        line: usize,
        text: Result<String>,
        notation: Notation,
        default_order: Option<&str>,
    ) -> Option<Record> {
        let mut question = Map::from_iter([("polynomial".into(), Value::Null)]);
        let text = match text
            .as_deref()
            .map(|text| text.trim_matches(|symbol: char| symbol.is_whitespace() || symbol == '\u{feff}'))
        {
            Ok(text) if text.is_empty() || text.starts_with('#') => return None,
            Ok(text) => fields(text, default_order, &mut question)
                .map_err(|error| within(&format!("line {line}"), error)),
            Err(error) => Err(error.clone()),
        };
        question.extend(notation.name().map(|name| ("notation".into(), name.into())));
        Some(Record { line, notation, question, text })
    }

    /// The keys of the output that describe the monoid.
    pub fn solve(&self, cache: &FieldCache, options: &Options) -> Result<Value> {
        let (polynomial, generators) = self.text.as_ref().map_err(Error::clone)?;
        OrderText {
            notation: self.notation,
            polynomial,
            generators: generators.as_deref(),
            cache: Some(cache),
        }
        .order(options)
        .and_then(|order| monoid_json(&order.ideal_class_monoid(options)?, options))
        .map_err(|error| within(&format!("input line {}", self.line), error))
    }

    pub fn answer(self, solution: Result<Value>) -> Value {
        let keys = solution
            .unwrap_or_else(|error| json!({"error": error.to_string(), "status": exit_status(&error)}));
        let keys = keys.as_object().into_iter().flatten().map(|(key, value)| (key.clone(), value.clone()));
        self.question.into_iter().chain(keys).chain([("format".into(), FORMAT.into())]).collect()
    }
}

/// Reads a line, and puts what it asks into `question`.
fn fields(
    text: &str,
    default_order: Option<&str>,
    question: &mut Map<String, Value>,
) -> Result<(String, Option<String>)> {
    question.insert("polynomial".into(), text.into());
    let is_object =
        text.strip_prefix('{').is_some_and(|rest| rest.trim_start().starts_with(['"', '\'', '}']));
    let mut object: Map<String, Value> = match serde_json::from_str::<String>(text) {
        Ok(quoted) => Map::from_iter([("polynomial".into(), quoted.into())]),
        Err(_) if is_object => object::read(text)?,
        Err(_) => question.clone(),
    };
    let checked = object::require_no_misspelling(&object);
    if let Some(generators) = default_order.filter(|_| object.get("order").is_none_or(Value::is_null)) {
        object.insert("order".into(), generators.into());
    }
    question.extend(
        ["polynomial", "order", "label"]
            .iter()
            .filter_map(|key| object.get_key_value(*key))
            .map(|(key, value)| (key.clone(), value.clone())),
    );
    checked?;
    let item = |value: &Value| match value {
        Value::String(text) => Ok(text.clone()),
        Value::Number(number) => Ok(number.to_string()),
        _ => Err(Error::BadInput(
            "\"polynomial\" and \"order\" must be text, or lists of text and numbers".into(),
        )),
    };
    let spelled = |value: &Value| match value {
        Value::Array(items) => {
            Ok(format!("[{}]", items.iter().map(item).collect::<Result<Vec<_>>>()?.join(", ")))
        }
        single => item(single),
    };
    let polynomial = object
        .get("polynomial")
        .ok_or_else(|| Error::BadInput("the object has no key \"polynomial\"".into()))?;
    Ok((spelled(polynomial)?, object.get("order").filter(|order| !order.is_null()).map(spelled).transpose()?))
}
