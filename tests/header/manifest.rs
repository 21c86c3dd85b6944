//! The one description of the C ABI: each function of icm.h, with the type and the role of each parameter.
//!
//! This is the only code that parses the header's prototypes. The generators beside it take the `Function`s,
//! and the C tests and the fuzzer take the same list as packaging/abi.json. A declaration that no rule
//! covers is a failure, so that a new kind of parameter cannot reach a binding untyped.

use crate::NOTICE;
use crate::version::VERSION;

pub struct Function {
    /// Without `icm_`.
    pub name: String,
    pub result: Returns,
    pub parameters: Vec<Parameter>,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Returns {
    Status,
    /// Text that the library keeps.
    Text,
    /// Only the functions that free a handle or a string return nothing.
    Nothing,
}

pub struct Parameter {
    pub name: String,
    /// As the header spells it.
    pub c_type: String,
    pub role: Role,
    /// Whether NULL is allowed.
    pub optional: bool,
}

/// A kind of handle, such as `order` for `icm_order`. Text that the caller must free has the kind `string`.
pub type Kind = String;

#[derive(PartialEq, Debug)]
pub enum Role {
    Value(Scalar),
    Text,
    Handle(Kind),
    /// The limits for this call. Options that a call changes or frees are a `Handle`.
    Options,
    /// An array of numbers that the call reads.
    Values(Scalar),
    Texts,
    Handles(Kind),
    /// An array of numbers that the call fills. Its `capacity` is the next parameter.
    Buffer(Scalar),
    ValueOutput(Scalar),
    HandleOutput(Kind),
    Callback,
    CallbackData,
}

#[derive(Clone, Copy, PartialEq, Debug)]
pub enum Scalar {
    Bool,
    Byte,
    Size,
    Int64,
    Double,
    Group,
    Obstruction,
}

/// The functions of the header, in its order.
pub fn read(header: &str) -> Vec<Function> {
    let (_, rest) = header.split_once("extern \"C\" {").expect("the functions are inside extern \"C\"");
    let (declarations, _) = rest.split_once("\n}").expect("extern \"C\" is closed");

    let mut functions = Vec::new();
    let mut comment = String::new();
    let mut declaration = String::new();
    for line in declarations.lines().filter(|line| !line.starts_with('#')) {
        match line.strip_prefix("//") {
            Some(words) => comment += words,
            None => declaration += line,
        }
        if let Some(whole) = declaration.strip_suffix(");") {
            functions.push(function(whole, &comment));
            comment.clear();
            declaration.clear();
        }
    }
    assert!(declaration.is_empty(), "cannot read `{declaration}`");
    require_free_functions(&functions);
    functions
}

/// A pointer to any type of ours reads as a handle. If nothing frees it, it is a new scalar that has no rule yet.
fn require_free_functions(functions: &[Function]) {
    for parameter in functions.iter().flat_map(|function| &function.parameters) {
        if let Role::Handle(kind) | Role::Handles(kind) | Role::HandleOutput(kind) = &parameter.role {
            let is_freed = functions.iter().any(|function| function.name == format!("{kind}_free"));
            assert!(is_freed, "no rule for the type `{}`, which no function frees", parameter.c_type);
        }
    }
}

fn function(declaration: &str, comment: &str) -> Function {
    let (head, list) = declaration.split_once('(').unwrap();
    let (result, name) = type_and_name(head);
    let result = match result {
        "icm_status" => Returns::Status,
        "const char *" => Returns::Text,
        "void" if name.ends_with("_free") => Returns::Nothing,
        _ => panic!("no rule for the result of `{head}`"),
    };

    let nullable = nullable_names(comment);
    let mut parameters = Vec::new();
    let mut declared = list.split(',').filter(|text| *text != "void").map(type_and_name).peekable();
    while let Some((c_type, name)) = declared.next() {
        let role = role(c_type, declared.peek().map(|(_, next_name)| *next_name));
        let optional = nullable.contains(&name) || role == Role::Options || result == Returns::Nothing;
        parameters.push(Parameter { name: name.into(), c_type: c_type.into(), role, optional });
    }
    for nullable_name in nullable {
        let is_parameter = parameters.iter().any(|parameter| parameter.name == nullable_name);
        assert!(is_parameter, "`{nullable_name}` is no parameter of {name}");
    }
    Function { name: name.strip_prefix("icm_").unwrap().into(), result, parameters }
}

fn type_and_name(declaration: &str) -> (&str, &str) {
    let name_start = declaration.rfind([' ', '*']).unwrap() + 1;
    (declaration[..name_start].trim(), &declaration[name_start..])
}

/// The names in the phrases "`a` may be NULL" and "`a` and `b` may be NULL".
fn nullable_names(comment: &str) -> Vec<&str> {
    let mut names = Vec::new();
    for (end, _) in comment.match_indices(" may be NULL") {
        let count_before = names.len();
        for word in comment[..end].rsplit([' ', ',']).filter(|word| !["and", "or", ""].contains(word)) {
            match word.strip_prefix('`').and_then(|word| word.strip_suffix('`')) {
                Some(name) => names.push(name),
                None => break,
            }
        }
        assert!(names.len() > count_before, "name the parameter that may be NULL in:{comment}");
    }
    names
}

fn role(c_type: &str, next_name: Option<&str>) -> Role {
    let is_const = c_type.starts_with("const ");
    let unqualified = c_type.trim_start_matches("const ");
    let (base, stars) = unqualified.split_once(' ').unwrap_or((unqualified, ""));

    if let Some(scalar) = scalar(base) {
        return match stars {
            "" => Role::Value(scalar),
            "*" if is_const => Role::Values(scalar),
            "*" if next_name == Some("capacity") => Role::Buffer(scalar),
            "*" => Role::ValueOutput(scalar),
            _ => panic!("no rule for the type `{c_type}`"),
        };
    }
    match (c_type, base.strip_prefix("icm_"), stars) {
        ("const char *", ..) => Role::Text,
        ("const char *const *", ..) => Role::Texts,
        ("char *", ..) => Role::Handle("string".into()),
        ("char **", ..) => Role::HandleOutput("string".into()),
        ("const icm_options *", ..) => Role::Options,
        ("icm_progress_callback", ..) => Role::Callback,
        ("void *", ..) => Role::CallbackData,
        (_, Some(kind), "*") => Role::Handle(kind.into()),
        (_, Some(kind), "*const *") => Role::Handles(kind.into()),
        (_, Some(kind), "**") => Role::HandleOutput(kind.into()),
        _ => panic!("no rule for the type `{c_type}`"),
    }
}

fn scalar(c_type: &str) -> Option<Scalar> {
    match c_type {
        "bool" => Some(Scalar::Bool),
        "uint8_t" => Some(Scalar::Byte),
        "size_t" => Some(Scalar::Size),
        "int64_t" => Some(Scalar::Int64),
        "double" => Some(Scalar::Double),
        "icm_group" => Some(Scalar::Group),
        "icm_obstruction" => Some(Scalar::Obstruction),
        _ => None,
    }
}

/// The text of packaging/abi.json, with a line for each parameter so that a change shows as one in a diff.
pub fn json(functions: &[Function]) -> String {
    let mut entries = Vec::new();
    for function in functions {
        let name = &function.name;
        let result = match function.result {
            Returns::Status => "icm_status",
            Returns::Text => "const char *",
            Returns::Nothing => "void",
        };
        let parameters = Vec::from_iter(function.parameters.iter().map(parameter_json)).join(",");
        entries.push(format!(
            r#"  {{"name": "icm_{name}", "result": "{result}", "parameters": [{parameters}]}}"#
        ));
    }
    let about = format!("The functions of icm.h. tests/header/manifest.rs explains the roles. {NOTICE}");
    let entries = entries.join(",\n");
    format!("{{\"about\": \"{about}\",\n \"version\": \"{VERSION}\",\n \"functions\": [\n{entries}\n]}}\n")
}

fn parameter_json(parameter: &Parameter) -> String {
    let role = match parameter.role {
        Role::Value(_) => "value",
        Role::Text => "text",
        Role::Handle(_) => "handle",
        Role::Options => "options",
        Role::Values(_) => "values",
        Role::Texts => "texts",
        Role::Handles(_) => "handles",
        Role::Buffer(_) => "buffer",
        Role::ValueOutput(_) => "value_output",
        Role::HandleOutput(_) => "handle_output",
        Role::Callback => "callback",
        Role::CallbackData => "callback_data",
    };
    let mut fields =
        format!(r#""name": "{}", "type": "{}", "role": "{role}""#, parameter.name, parameter.c_type);
    if let Role::Handle(kind) | Role::Handles(kind) | Role::HandleOutput(kind) = &parameter.role {
        fields += &format!(r#", "kind": "{kind}""#);
    }
    if parameter.optional {
        fields += r#", "optional": true"#;
    }
    format!("\n    {{{fields}}}")
}

#[test]
fn a_declaration_gives_roles_and_its_comment_the_optional_parameters() {
    let declaration = "icm_status icm_f(const icm_order *a, size_t *b, uint8_t *c, size_t capacity, char **d";
    let parameters = function(declaration, " Uses `c`. `a` and `d` may be NULL.").parameters;
    let expected = [
        Role::Handle("order".into()),
        Role::ValueOutput(Scalar::Size),
        Role::Buffer(Scalar::Byte),
        Role::Value(Scalar::Size),
        Role::HandleOutput("string".into()),
    ];
    assert!(parameters.iter().map(|parameter| &parameter.role).eq(&expected));
    assert!(parameters.iter().map(|parameter| parameter.optional).eq([true, false, false, false, true]));
}

#[test]
#[should_panic(expected = "no rule for the type `float`")]
fn an_unknown_type_is_refused() {
    function("icm_status icm_f(float seconds", "");
}

#[test]
#[should_panic(expected = "no rule for the type `icm_colour *`")]
fn a_new_enumeration_is_not_taken_for_a_handle() {
    read("extern \"C\" {\nicm_status icm_f(icm_colour *colour);\n}");
}
