//! Constructors, coercions and displays around a value: `matrix(ZZ, 2, [...])`, `R!f`, `A // MatrixForm`.
//!
//! A wrapper is taken off only if the [vocabulary](super::vocabulary) knows every word in it.

use super::source::Source;
use super::token::{Bracket, Gap, Kind, Token, enclosed, outermost, split, trim_end, unquoted};
use super::vocabulary::{Role, role, word};
use crate::runtime::Result;

const UNKNOWN: &str = "this could change the value: functions are not evaluated, and only values over the \
    integers or the rationals are read";

type Sizes<'t> = Vec<&'t [Token]>;

/// What the wrappers taken off so far say about the value.
pub(super) struct Wrappers<'t> {
    source: Source<'t>,
    /// The rings and spaces that earlier statements have named.
    declared: Vec<(&'t str, Sizes<'t>)>,
    /// From the outermost.
    pub functions: Vec<Token>,
    pub sizes: Sizes<'t>,
    pub is_transposed: bool,
    /// Whether one of them converts to integers, which would round a fraction or fail.
    pub is_integral: bool,
    /// Further names of the root, such as the `a` of `K.<a> = NumberField(f, 'a')`.
    pub names: Vec<Token>,
}

impl<'t> Wrappers<'t> {
    pub fn new(source: Source<'t>) -> Self {
        Wrappers {
            source,
            declared: vec![],
            functions: vec![],
            sizes: vec![],
            is_transposed: false,
            is_integral: false,
            names: vec![],
        }
    }

    fn role(&self, token: Token) -> Option<Role> {
        (token.kind == Kind::Name).then(|| role(self.source.spelling(token)))?
    }

    pub fn roles(&self) -> impl DoubleEndedIterator<Item = Role> {
        self.functions.iter().filter_map(|&function| self.role(function))
    }

    /// Whether a statement only names a ring, a space or a variable. If so, later ones may use the name.
    pub fn declare(&mut self, label: Option<Token>, body: &'t [Token]) -> bool {
        let (mut sizes, count) = (Vec::new(), self.names.len());
        let role = self.parent(body, &mut sizes);
        self.names.truncate(count);
        self.is_integral = false;
        let Some(role) = role else { return false };
        if let Some(label) = label.filter(|_| role != Role::Variable) {
            self.declared.push((self.source.spelling(label), sizes));
        }
        true
    }

    /// The role of the last word, if the tokens name a ring, a space or a function and hold no value.
    fn parent(&mut self, tokens: &'t [Token], sizes: &mut Sizes<'t>) -> Option<Role> {
        let mut last = None;
        for (index, token) in outermost(tokens) {
            let spelling = self.source.spelling(token);
            match (token.kind, self.declared.iter().rfind(|(name, _)| *name == spelling)) {
                (Kind::Period | Kind::Colon, _) if last.is_some() => {}
                (Kind::Name, Some((_, own))) if sizes.is_empty() => {
                    sizes.extend(own);
                    last = Some(if own.is_empty() { Role::Neutral } else { Role::Matrix });
                }
                (Kind::Name, _) if index == 0 || !tokens[index - 1].ends_value() => {
                    last = Some(self.role(token)?)
                }
                (Kind::Open(bracket), _) => {
                    // Z[x] is a ring of polynomials.
                    let is_adjoined =
                        bracket == Bracket::Square && matches!(last?, Role::Integers | Role::Rationals);
                    let role = if is_adjoined { Role::Polynomial(None) } else { last? };
                    let arguments = split(&tokens[index + 1..index + token.extent - 1], Kind::Comma);
                    for (position, argument) in arguments.into_iter().enumerate() {
                        self.is_setting(role, is_adjoined || position > 0, argument, sizes).then_some(())?;
                    }
                    last = Some(role);
                }
                _ => return None,
            }
            self.is_integral |= last == Some(Role::Integers);
        }
        last
    }

    /// Whether the tokens name a ring or a type. A stray `T` or `X` is the user's own.
    fn is_ring(&mut self, tokens: &'t [Token]) -> bool {
        !matches!(
            self.parent(tokens, &mut Vec::new()),
            None | Some(Role::Transpose | Role::Variable | Role::Import)
        )
    }

    /// Whether an argument of a function with this role is a ring, a size, a variable or a harmless keyword.
    fn is_setting(
        &mut self,
        role: Role,
        may_name: bool,
        argument: &'t [Token],
        sizes: &mut Sizes<'t>,
    ) -> bool {
        let takes_names = matches!(role, Role::Polynomial(_) | Role::Variable);
        let kinds: Vec<Kind> = argument.iter().take(4).map(|token| token.kind).collect();
        let name = match kinds[..] {
            [Kind::Name, Kind::Equals, _, ..] => {
                let value = &argument[2..];
                return match (word(self.source.spelling(argument[0])).as_str(), sizes.len()) {
                    ("name" | "names" | "var", _) | ("nrows", 0) | ("ncols", 1) => {
                        self.is_setting(role, true, value, sizes)
                    }
                    ("shape", _) => self.source.text(value) == "[]",
                    (
                        "dtype" | "datatype" | "domain" | "ring" | "basering" | "sparse" | "immutable"
                        | "cached" | "storage" | "order",
                        _,
                    ) => self.is_ring(trim_end(unquoted(value), Kind::Other)),
                    _ => false,
                };
            }
            [Kind::Quote, Kind::Name, Kind::Quote] | [Kind::Colon, Kind::Name] if takes_names => argument[1],
            [Kind::Name] if takes_names && may_name => argument[0],
            [Kind::Number, ..] if argument.iter().all(|token| token.kind != Kind::Name) => {
                sizes.push(argument);
                return matches!((role, sizes.len()), (Role::Matrix, ..=2) | (Role::Group, 1));
            }
            _ => return self.is_ring(argument),
        };
        self.names.push(name);
        true
    }

    /// The tokens inside the outermost wrapper, if there is one.
    pub fn take_off(&mut self, tokens: &'t [Token]) -> Result<Option<&'t [Token]>> {
        let top: Vec<(usize, Token)> = outermost(tokens).collect();
        let Some(&(last, _)) = top.last() else { return Ok(None) };
        if let Some(inside) = self.suffix(tokens, &top)? {
            return Ok(Some(inside));
        }
        let mut sizes = Vec::new();
        // Magma's `[R | …]` and `elt<R | …>`.
        if let Some((Bracket::Square | Bracket::Angle, inside)) = enclosed(&tokens[last..])
            && let Some((bar, _)) = outermost(inside).find(|(_, token)| token.kind == Kind::Bar)
            && (last == 0 || self.is_ring(&tokens[..last]))
            && self.parent(&inside[..bar], &mut sizes).is_some()
        {
            return self.apply(&inside[..bar], sizes).map(|()| Some(&inside[bar + 1..]));
        }
        if tokens[0].kind != Kind::Name {
            return Ok(None);
        }
        let is_coercion = |token: Token| matches!(self.source.spelling(token), "!" | "@");
        if let Some(&(index, _)) = top.iter().find(|(_, token)| is_coercion(*token)) {
            if self.parent(&tokens[..index], &mut sizes).is_none() {
                return self.source.refuse(&tokens[..index], UNKNOWN);
            }
            return self.apply(&tokens[..index], sizes).map(|()| Some(&tokens[index + 1..]));
        }
        let (head, group) = tokens.split_at(last);
        let Some((bracket, inside)) = enclosed(group) else { return Ok(None) };
        // LaTeX may put braces around the arguments.
        let inside = enclosed(inside)
            .filter(|(inner, _)| (bracket, *inner) == (Bracket::Curly, Bracket::Round))
            .map_or(inside, |(_, inside)| inside);
        // Z[x]/(f).
        if let [ring @ .., _, slash] = head
            && slash.kind == Kind::Divide
            && ring.len() > 1
            && self.parent(&head[..last - 1], &mut sizes) == Some(Role::Polynomial(None))
        {
            return Ok(Some(inside));
        }
        let is_declared = self.declared.iter().any(|(name, _)| *name == self.source.text(head));
        match self.parent(head, &mut sizes) {
            Some(Role::Integers | Role::Rationals)
                if bracket == Bracket::Square && group[1].kind != Kind::Name =>
            {
                Ok(Some(group))
            }
            // `QQ(1, 2)` is a number, and `T(T + 1)` a product.
            Some(Role::Integers | Role::Rationals) => Ok(None),
            Some(role) if is_declared || self.source.text(head).len() > 1 => {
                let value = self.argument(head, role, inside, &mut sizes)?;
                self.apply(head, sizes).map(|()| Some(value))
            }
            _ => {
                let is_chain = |&(_, token): &(usize, Token)| {
                    token.gap == Gap::None && matches!(token.kind, Kind::Name | Kind::Period | Kind::Open(_))
                };
                let name = self.source.spelling(tokens[0]);
                let is_variable = inside.iter().any(|&token| self.source.spelling(token) == name);
                if top[1..].iter().all(is_chain) && !is_variable {
                    self.source.refuse(head, UNKNOWN)
                } else {
                    Ok(None)
                }
            }
        }
    }

    /// The one argument that is no setting.
    fn argument(
        &mut self,
        head: &[Token],
        role: Role,
        inside: &'t [Token],
        sizes: &mut Sizes<'t>,
    ) -> Result<&'t [Token]> {
        let (function, mut arguments) = (self.source.text(head), split(inside, Kind::Comma));
        let is_row =
            |argument: &&[Token]| matches!(enclosed(argument), Some((Bracket::Square | Bracket::Curly, _)));
        // PARI's `Mat(5)` has no size, and Maxima's `matrix` takes the rows one by one.
        if (function == "Mat" && arguments.len() == 1)
            || (function == "matrix" && arguments.iter().all(is_row))
        {
            return Ok(inside);
        }
        // Its flag says what else PARI is to compute.
        if function == "bnfinit" {
            arguments.truncate(1);
        }
        let mut values = Vec::new();
        for (position, argument) in arguments.into_iter().enumerate() {
            let is_late_number =
                !values.is_empty() && argument.first().is_some_and(|first| first.kind == Kind::Number);
            if is_late_number || !self.is_setting(role, position > 0, argument, sizes) {
                values.push(argument);
            }
        }
        match values[..] {
            [value @ [_, ..]] => Ok(value),
            [first @ [Token { kind: Kind::Name, .. }, ..], _, ..] if !matches!(role, Role::Polynomial(_)) => {
                self.source.refuse(first, UNKNOWN)
            }
            [_, second @ [_, ..], ..] => {
                self.source.refuse(second, "this argument or keyword could change the value; leave it out")
            }
            _ => self.source.refuse(head, "the arguments must be a ring, sizes and one value"),
        }
    }

    /// The tokens before `.T`, `.reshape(2, 2)`, `// MatrixForm`, `'`, `^T` or `\in M_2(Z)`.
    fn suffix(&mut self, tokens: &'t [Token], top: &[(usize, Token)]) -> Result<Option<&'t [Token]>> {
        let source = self.source;
        let is_membership = |token: Token| matches!(source.spelling(token), "\\in" | "∈" | "over");
        if let Some(&(index, _)) = top[1..].iter().find(|(_, token)| is_membership(*token)) {
            let ring = &tokens[index..];
            let is_known = |i: usize| {
                matches!(self.role(ring[i]), Some(Role::Integers | Role::Rationals))
                    && ring.get(i + 1).is_none_or(|next| next.kind != Kind::Open(Bracket::Round))
            };
            let is_plain = !ring.iter().any(|token| token.is_sign() || token.kind == Kind::Divide);
            return if is_plain && (0..ring.len()).any(is_known) {
                Ok(Some(&tokens[..index]))
            } else {
                source.refuse(ring, UNKNOWN)
            };
        }
        // The suffix is an operator and a word, with arguments or in braces perhaps.
        let Some(&(index, operator)) = top[1..]
            .iter()
            .rev()
            .take(3)
            .find(|(_, token)| !token.ends_value() && !matches!(token.kind, Kind::Open(_)))
        else {
            return Ok(None);
        };
        let (value, rest) = (&tokens[..index], &tokens[index + 1..]);
        let rest = enclosed(rest).filter(|_| operator.kind == Kind::Power).map_or(rest, |(_, inside)| inside);
        let is_closed = matches!(value[index - 1].kind, Kind::Close(_));
        let mut sizes = Vec::new();
        match (source.spelling(operator), rest) {
            ("~", []) if is_closed && tokens[0].kind == Kind::Name => self.transpose(&tokens[index..])?,
            ("'", []) | ("^", [_])
                if is_closed && rest.iter().all(|&name| self.role(name) == Some(Role::Transpose)) =>
            {
                self.transpose(&tokens[index..])?;
            }
            (".", [name, group @ ..]) if source.spelling(*name) == "reshape" => {
                let inside = std::iter::successors(Some(group), |group| Some(enclosed(group)?.1)).last();
                self.apply(rest, split(inside.unwrap_or(group), Kind::Comma))?;
            }
            // `np.array(…)` has a package before its period, and `3//T` is a fraction.
            (mark @ ("." | "//" | "|>"), [Token { kind: Kind::Name, .. }, ..])
                if mark == "." || source.spelling(rest[0]).len() > 2 =>
            {
                match self.parent(rest, &mut sizes) {
                    Some(Role::Neutral | Role::Transpose | Role::Polynomial(None)) => {
                        self.apply(rest, sizes)?
                    }
                    _ if is_closed && tokens[0].kind != Kind::Name => return source.refuse(rest, UNKNOWN),
                    _ => return Ok(None),
                }
            }
            _ => return Ok(None),
        }
        Ok(Some(value))
    }

    fn apply(&mut self, head: &[Token], sizes: Sizes<'t>) -> Result<()> {
        let shape =
            |sizes: &Sizes| [sizes.first(), sizes.last()].map(|size| size.map(|size| self.source.text(size)));
        if !sizes.is_empty() {
            if sizes.len() > 2 || !(self.sizes.is_empty() || shape(&self.sizes) == shape(&sizes)) {
                return self.source.refuse(head, "the sizes do not agree");
            }
            self.sizes = sizes;
        }
        for (_, function) in outermost(head).filter(|(_, token)| token.kind == Kind::Name) {
            let is_declared = self.declared.iter().any(|(name, _)| *name == self.source.spelling(function));
            if !is_declared && self.role(function) == Some(Role::Transpose) {
                self.transpose(head)?;
            }
            self.functions.push(function);
        }
        Ok(())
    }

    fn transpose(&mut self, tokens: &[Token]) -> Result<()> {
        self.is_transposed ^= true;
        if self.sizes.is_empty() {
            Ok(())
        } else {
            self.source.refuse(tokens, "a transpose is read only outside the sizes")
        }
    }
}
