//! Reading a JSON object so that no key is lost unnoticed: that would answer for another order.

use std::fmt;

use icm::{Error, Result};
use serde::de::{self, Deserializer, MapAccess, Visitor};
use serde_json::{Map, Value};

const SYNONYMS: [&str; 4] = ["generator", "generators", "gens", "ring"];

struct DistinctKeys;

impl<'text> Visitor<'text> for DistinctKeys {
    type Value = Map<String, Value>;

    fn expecting(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.write_str("an object")
    }

    fn visit_map<A: MapAccess<'text>>(self, mut entries: A) -> std::result::Result<Self::Value, A::Error> {
        let mut object = Map::new();
        while let Some((key, value)) = entries.next_entry::<String, Value>()? {
            if object.insert(key.clone(), value).is_some() {
                return Err(de::Error::custom(format!("the key {key:?} is repeated")));
            }
        }
        Ok(object)
    }
}

pub fn read(text: &str) -> Result<Map<String, Value>> {
    let mut reader = serde_json::Deserializer::from_str(text);
    let object = reader.deserialize_map(DistinctKeys).and_then(|object| reader.end().map(|()| object));
    object.map_err(|cause| Error::BadInput(format!("not valid JSON: {cause}")))
}

/// Refuses a key that seems meant for the generators, if the object names none.
pub fn require_no_misspelling(object: &Map<String, Value>) -> Result<()> {
    let resembles = |key: &&String| {
        let key = key.trim().to_lowercase();
        key.starts_with("order")
            || SYNONYMS.contains(&key.as_str())
            || (key.len() < 7 && strsim::osa_distance(&key, "order") <= 1)
    };
    match object.keys().find(resembles).filter(|_| !object.contains_key("order")) {
        Some(key) => {
            Err(Error::BadInput(format!("the key {key:?} is not read; generators go under \"order\"")))
        }
        None => Ok(()),
    }
}
