//! Taking the outermost wrapper off a value: a call such as `matrix(ZZ, 2, [...])`, a coercion such as `R!f`, or a
//! suffix such as `.T`.
//!
//! Each step returns the tokens inside, and records in [`Wrappers`] what the wrapper said: its words, sizes and types.
//! `parent` gives the role of tokens that name a ring, a space or a function, and `is_setting` tells whether an
//! argument holds no value. A wrapper that could change the value is refused.

use super::name::{is_among, normal_name};
use super::source::Source;
use super::token::{Bracket, Gap, Kind, Token, enclosed, has, outermost, split};
use super::vocabulary::{Further, List, Role, word};
use super::wrapper::{ADJOINED, Function, ROOTS, Settings, Sizes, UNKNOWN, Wrappers};
use crate::runtime::Result;

/// The words that spell out Z or Q, as in `the field of rational numbers`.
const RING_WORDS: &str = "the of field ring set number numbers";

impl<'t> Wrappers<'t> {
    /// Whether the tokens hold a name or a sign such as `√`, other than the types of `np.int64(5)` or `QQ(1, 2)`.
    fn has_unknown(&self, tokens: &[Token]) -> bool {
        let is_type = |index: usize| {
            self.source.spelling(tokens[index]).chars().count() > 1
                && matches!(
                    (self.role(tokens[index]), tokens.get(index + 1).map(|next| next.kind)),
                    (Some(Role::Integers | Role::Rationals), Some(Kind::Open(Bracket::Round)))
                        | (Some(Role::Neutral), Some(Kind::Period))
                )
        };
        (0..tokens.len())
            .any(|index| matches!(tokens[index].kind, Kind::Name | Kind::Other) && !is_type(index))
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
            && (last == 0
                || self
                    .parent(&tokens[..last], &mut Vec::new())
                    .is_some_and(|role| is_wrapper(role) && role != Role::Transpose))
            && let Some(role) = self.parent(&inside[..bar], &mut sizes)
        {
            // `elt<R | 5, 0, 1>` is one polynomial, but `[R | 5, 0, 1]` is three.
            if role == Role::PolynomialRing
                && self.source.text(&tokens[..last]) != "elt"
                && has(inside, Kind::Comma)
            {
                return self.source.refuse(&inside[..bar], UNKNOWN);
            }
            return self.apply(&inside[..bar], sizes).map(|()| Some(&inside[bar + 1..]));
        }
        if tokens[0].kind != Kind::Name {
            return Ok(None);
        }
        let is_coercion = |token: Token| matches!(self.source.spelling(token), "!" | "@");
        if let Some(&(index, _)) = top.iter().find(|(_, token)| is_coercion(*token)) {
            if !self.parent(&tokens[..index], &mut sizes).is_some_and(is_wrapper) {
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
        // Z[x]/(f). The names that the ring declares must then be the variable of f.
        let known_names = self.settings.names.len();
        if let [ring @ .., _, slash] = head
            && slash.kind == Kind::Divide
            && ring.len() > 1
            && self.parent(&head[..last - 1], &mut sizes) == Some(Role::PolynomialRing)
        {
            if has(inside, Kind::Comma) {
                return self.source.refuse(group, "a quotient is read only by one polynomial");
            }
            let Settings { names, variables, .. } = &mut self.settings;
            variables.extend(names.drain(known_names..));
            return Ok(Some(inside));
        }

        let is_declared = self.declared(self.source.text(head)).is_some();
        let name = self.source.spelling(tokens[0]);
        // `T(T + 1)` is a product, whatever else its letter could mean.
        let is_variable = inside.iter().any(|&token| self.source.spelling(token) == name);
        match self.parent(head, &mut sizes) {
            Some(Role::Integers | Role::Rationals) if self.has_unknown(inside) => {
                let is_matrix = has(inside, Kind::Semicolon);
                if is_variable || is_matrix { Ok(None) } else { self.source.refuse(tokens, ADJOINED) }
            }
            // Julia's `ZZ[0 -5; 1 0]`.
            Some(Role::Integers | Role::Rationals) if bracket == Bracket::Square => Ok(Some(group)),
            // `QQ(1, 2)` is a number.
            Some(Role::Integers | Role::Rationals) => Ok(None),
            Some(Role::PolynomialRing) if bracket != Bracket::Round => self.source.refuse(tokens, ADJOINED),
            // `R(f)` coerces f if R was declared. `PolynomialRing(…)` only makes a ring, and takes no value.
            Some(Role::PolynomialRing) if !is_declared && head[last - 1].kind == Kind::Name => {
                self.source.refuse(head, UNKNOWN)
            }
            // A single letter that was not declared is never taken for a function.
            Some(role) if is_wrapper(role) && (is_declared || self.source.text(head).len() > 1) => {
                let value = self.argument(head, role, inside, &mut sizes)?;
                self.apply(head, sizes).map(|()| Some(value))
            }
            _ => {
                // Names, periods and brackets without spaces are an unknown call, and are refused. Anything else is
                // left to the reader of expressions.
                let is_chain = |&(_, token): &(usize, Token)| {
                    token.gap == Gap::None && matches!(token.kind, Kind::Name | Kind::Period | Kind::Open(_))
                };
                if is_variable || !top[1..].iter().all(is_chain) {
                    return Ok(None);
                }
                // `O[2i]` and `O_K[2i]`. Mathematica's functions have longer names.
                let is_letter = normal_name(name).chars().nth(1).is_none_or(|second| second == '_');
                if is_letter && bracket == Bracket::Square && self.has_unknown(inside) {
                    self.source.refuse(tokens, ADJOINED)
                } else {
                    self.source.refuse(head, UNKNOWN)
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
        let function = self.source.text(head);
        let mut arguments = split(inside, Kind::Comma);
        let is_row =
            |argument: &&[Token]| matches!(enclosed(argument), Some((Bracket::Square | Bracket::Curly, _)));
        // PARI's `Mat(5)` has no size, and Maxima's `matrix` takes the rows one by one.
        if (function == "Mat" && arguments.len() == 1)
            || (function == "matrix" && arguments.iter().all(is_row))
        {
            return Ok(inside);
        }
        // The later arguments of `bnfinit` only say what else PARI is to compute.
        if function == "bnfinit" {
            arguments.truncate(1);
        }
        let mut values = Vec::new();
        for (position, argument) in arguments.into_iter().enumerate() {
            // Sizes come before the value. A number after it is a second value, such as a modulus.
            let is_late_number =
                !values.is_empty() && argument.first().is_some_and(|first| first.kind == Kind::Number);
            if is_late_number || !self.is_setting(role, position > 0, argument, sizes) {
                values.push(argument);
            }
        }
        match values[..] {
            [value @ [_, ..]] => Ok(value),
            // The first of several is most likely a ring that we do not know: `Matrix(R, [[1]])`.
            [first @ [Token { kind: Kind::Name, .. }, ..], _, ..]
                if !matches!(role, Role::Polynomial(..) | Role::Rewrite | Role::PolynomialRing) =>
            {
                self.source.refuse(first, UNKNOWN)
            }
            // The second argument of NumPy's `poly1d` is called `r`. Its other keywords get the general refusal.
            [_, second @ [_, ..], ..]
                if matches!(role, Role::Polynomial(_, Further::RootsFlag))
                    && (!has(second, Kind::Equals)
                        || self.source.text(second).replace(' ', "") == "r=True") =>
            {
                self.source.refuse(second, ROOTS)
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
        if let Some(&(index, _)) = top[1..].iter().find(|(_, token)| is_membership(source, *token)) {
            self.membership(&tokens[index..])?;
            return Ok(Some(&tokens[..index]));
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
        let value = &tokens[..index];
        let rest = &tokens[index + 1..];
        let rest = enclosed(rest).filter(|_| operator.kind == Kind::Power).map_or(rest, |(_, inside)| inside);
        let is_closed = matches!(value[index - 1].kind, Kind::Close(_));
        let mut sizes = Vec::new();
        match (source.spelling(operator), rest) {
            // PARI's transpose, as in `Mat(…)~`.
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
            (".", [name, _, argument @ .., _])
                if self.role(*name) == Some(Role::View) && !argument.is_empty() =>
            {
                return source.refuse(argument, "this type would make other numbers of the same bytes");
            }
            // `np.array(…)` has a package before its period. `3//T` is a fraction, so a function after `//` or `|>`
            // must have a name longer than a variable's.
            (mark @ ("." | "//" | "|>"), [Token { kind: Kind::Name, .. }, ..])
                if mark == "." || source.spelling(rest[0]).len() > 2 =>
            {
                match self.parent(rest, &mut sizes) {
                    Some(Role::Neutral | Role::View | Role::Transpose | Role::Rewrite) => {
                        self.apply(rest, sizes)?
                    }
                    Some(Role::Polynomial(list, _)) if !matches!(list, List::Coefficients(_)) => {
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

    /// Records the sizes and the functions of a wrapper, and refuses sizes that disagree.
    fn apply(&mut self, head: &[Token], sizes: Sizes<'t>) -> Result<()> {
        let shape =
            |sizes: &Sizes| [sizes.first(), sizes.last()].map(|size| size.map(|size| self.source.text(size)));
        if !sizes.is_empty() {
            if sizes.len() > 2 || !(self.sizes.is_empty() || shape(&self.sizes) == shape(&sizes)) {
                return self.source.refuse(head, "the sizes do not agree");
            }
            self.sizes = sizes;
        }
        for (index, token) in outermost(head).filter(|(_, token)| token.kind == Kind::Name) {
            let declared = self.declared(self.source.spelling(token)).map(|declared| declared.role);
            let mut groups = outermost(&head[index + 1..]).take_while(|(_, next)| next.kind != Kind::Name);
            let is_adjoined = groups.any(|(_, next)| next.kind == Kind::Open(Bracket::Square));
            let role = match declared.or(self.role(token)) {
                Some(Role::Integers | Role::Rationals) if is_adjoined => Role::PolynomialRing,
                Some(role) => role,
                // `reshape`, which has given its sizes.
                None => Role::Neutral,
            };
            if role == Role::Transpose {
                self.transpose(head)?;
            }
            self.functions.push(Function { token, role });
        }
        Ok(())
    }

    /// Refuses `\in …` or `over …` unless it names Z or Q, or matrices or polynomials over them.
    fn membership(&mut self, ring: &[Token]) -> Result<()> {
        let source = self.source;
        let is_base_ring = |token: Token| matches!(self.role(token), Some(Role::Integers | Role::Rationals));
        let is_known = |index: usize| {
            // Any other word beside it makes another ring: `Gaussian integers`, `an extension of Q`.
            let words_before = ring[1..index].iter().rev().take_while(|token| token.kind == Kind::Name);
            let words_after = ring[index + 1..].iter().take_while(|token| token.kind == Kind::Name);
            let mut words = words_before.chain(words_after);
            is_base_ring(ring[index])
                && words.all(|&name| is_base_ring(name) || is_among(RING_WORDS, &word(source.spelling(name))))
                && ring.get(index + 1).is_none_or(|next| next.kind != Kind::Open(Bracket::Round))
        };
        let is_plain = !ring[1..]
            .iter()
            .any(|&token| token.is_sign() || token.kind == Kind::Divide || is_membership(source, token));
        if !is_plain || !(1..ring.len()).any(is_known) {
            return source.refuse(ring, UNKNOWN);
        }
        for (index, open) in ring.iter().enumerate() {
            match enclosed(&ring[index..index + open.extent]) {
                Some((Bracket::Square, [name])) if name.kind == Kind::Name => {
                    self.settings.variables.push(*name)
                }
                Some((Bracket::Square, _)) => return source.refuse(ring, UNKNOWN),
                _ => {}
            }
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

/// Whether a word with this role leaves its argument readable. `var(A)` is a variance, and `true(A)` all ones.
fn is_wrapper(role: Role) -> bool {
    !matches!(role, Role::Variable | Role::Import | Role::Flag(_) | Role::Storage | Role::Quotient)
}

fn is_membership(source: Source, token: Token) -> bool {
    matches!(source.spelling(token), "\\in" | "∈" | "over")
}
