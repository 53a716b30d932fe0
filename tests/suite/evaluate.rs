//! An evaluator of the ASCII notation in `f64`, which shares no code with the solver.

use std::f64::consts::PI;

#[derive(Clone, Copy, Debug)]
pub struct Complex {
    pub re: f64,
    pub im: f64,
}

impl Complex {
    fn real(re: f64) -> Self {
        Self { re, im: 0.0 }
    }

    pub fn abs(self) -> f64 {
        self.re.hypot(self.im)
    }

    pub fn plus(self, sign: f64, other: Self) -> Self {
        Self {
            re: self.re + sign * other.re,
            im: self.im + sign * other.im,
        }
    }

    fn times(self, other: Self) -> Self {
        Self {
            re: self.re * other.re - self.im * other.im,
            im: self.re * other.im + self.im * other.re,
        }
    }

    /// The principal power. Rounding noise must not move a negative number across the cut.
    fn power(self, exponent: f64) -> Self {
        let is_real = self.im.abs() <= 1e-13 * self.re.abs();
        if is_real && (self.re >= 0.0 || exponent.fract() == 0.0) {
            return Self::real(self.re.powf(exponent));
        }
        let angle = exponent * if is_real { PI } else { self.im.atan2(self.re) };
        let length = self.abs().powf(exponent);
        Self {
            re: length * angle.cos(),
            im: length * angle.sin(),
        }
    }
}

/// The value of `text`. A letter stands for a fixed positive number, and `a = b` for `a - b`.
pub fn evaluate(text: &str) -> Complex {
    let text = text.replace(' ', "");
    let mut reader = Reader(&text);
    let mut value = reader.sum();
    if reader.take("=") {
        value = value.plus(-1.0, reader.sum());
    }
    assert!(reader.0.is_empty(), "cannot read {text} from {}", reader.0);
    value
}

struct Reader<'a>(&'a str);

impl<'a> Reader<'a> {
    fn take(&mut self, token: &str) -> bool {
        self.0
            .strip_prefix(token)
            .map(|rest| self.0 = rest)
            .is_some()
    }

    fn take_while(&mut self, is_wanted: fn(char) -> bool) -> &'a str {
        let length = self.0.len() - self.0.trim_start_matches(is_wanted).len();
        let (taken, rest) = self.0.split_at(length);
        self.0 = rest;
        taken
    }

    fn sum(&mut self) -> Complex {
        let mut value = self.product();
        while self.take("+") || self.0.starts_with('-') {
            value = value.plus(1.0, self.product());
        }
        value
    }

    fn product(&mut self) -> Complex {
        let mut value = self.power();
        loop {
            if self.take("*") {
                value = value.times(self.power());
            } else if self.take("/") {
                value = value.times(self.power().power(-1.0));
            } else {
                return value;
            }
        }
    }

    fn power(&mut self) -> Complex {
        if self.take("-") {
            return Complex::real(0.0).plus(-1.0, self.power());
        }
        let base = self.atom();
        if self.take("^") {
            base.power(self.power().re)
        } else {
            base
        }
    }

    fn atom(&mut self) -> Complex {
        if self.take("(") {
            let value = self.sum();
            assert!(self.take(")"), "no closing bracket at {}", self.0);
            return value;
        }
        let digits = self.take_while(|c| c.is_ascii_digit() || c == '.');
        if !digits.is_empty() {
            let has_exponent = self.take("e");
            let scale = if has_exponent {
                self.take("+");
                10f64.powf(self.power().re)
            } else {
                1.0
            };
            return Complex::real(digits.parse::<f64>().unwrap() * scale);
        }
        let name = self.take_while(char::is_alphanumeric);
        let function: fn(f64) -> f64 = match name {
            "" => panic!("no value at {}", self.0),
            "I" => return Complex { re: 0.0, im: 1.0 },
            "pi" | "Pi" => return Complex::real(PI),
            "sqrt" => return self.atom().power(0.5),
            "exp" => f64::exp,
            "log" | "ln" => f64::ln,
            "sin" => f64::sin,
            "cos" => f64::cos,
            "tan" => f64::tan,
            "asin" => f64::asin,
            "acos" => f64::acos,
            "atan" => f64::atan,
            "sinh" => f64::sinh,
            "cosh" => f64::cosh,
            "asinh" => f64::asinh,
            "acosh" => f64::acosh,
            // b > 1 > e keeps Merriman's arc cosine real.
            "b" => return Complex::real(1.7),
            letter => {
                return Complex::real(
                    f64::from(letter.bytes().map(u32::from).sum::<u32>() % 97 + 1) / 31.0,
                );
            }
        };
        Complex::real(function(self.atom().re))
    }
}

#[test]
fn the_evaluator_takes_principal_roots_and_the_usual_precedence() {
    let is = |text, re, im| evaluate(text).plus(-1.0, Complex { re, im }).abs() < 1e-12;
    assert!(is("(2 + 11*I)^(1/3)", 2.0, 1.0));
    assert!(is("-8^(1/3) - 1/2*3", -3.5, 0.0));
    assert!(is("sqrt(-4) + 2.5e-1*cos(pi)", -0.25, 2.0));
}
