//! The plain spelling of each character that pasted mathematics contains.
//!
//! Compatibility normalisation would not do: it turns x² into x2.

/// The Greek letters in the order of each mathematical alphabet from U+1D6A8 on.
const MATHEMATICAL_GREEK: &str = "ΑΒΓΔΕΖΗΘΙΚΛΜΝΞΟΠΡΘΣΤΥΦΧΨΩ∇αβγδεζηθικλμνξοπρςστυφχψω∂εθκφρπ";

/// The character that `typed` stands for, or `None` if it is invisible and means nothing.
pub(super) fn plain(typed: char) -> Option<char> {
    let offset = |first: char| u32::from(typed) - u32::from(first);
    let from = |first: char, offset: u32| char::from_u32(u32::from(first) + offset);
    match typed {
        '\u{200B}'..='\u{200F}' | '\u{202A}'..='\u{202E}' | '\u{2060}' | '\u{2061}' => None,
        '\u{2062}' | '\u{2066}'..='\u{2069}' | '\u{FE00}'..='\u{FE0F}' | '\u{FEFF}' => None,
        '\n' | '\r' | '\u{85}' | '\u{2028}' | '\u{2029}' => Some('\n'),
        _ if typed.is_whitespace() => Some(' '),
        // Word and PDF files keep the signs of the Symbol font at U+F000 plus their old codes.
        '\u{F020}' | '\u{F028}'..='\u{F03E}' => from(' ', offset('\u{F020}')),
        '\u{F0B4}' | '\u{F0D7}' => Some('*'),
        '\u{F0B8}' => Some('/'),
        '\u{F0D6}' => Some('√'),
        '！'..='～' => from('!', offset('！')),
        '\u{1D400}'..='\u{1D6A3}' => match offset('\u{1D400}') % 52 {
            capital @ ..26 => from('A', capital),
            small => from('a', small - 26),
        },
        '\u{1D6A8}'..='\u{1D7C9}' => MATHEMATICAL_GREEK
            .chars()
            .nth(offset('\u{1D6A8}') as usize % 58),
        '\u{1D7CE}'..='\u{1D7FF}' => from('0', offset('\u{1D7CE}') % 10),
        '٠'..='٩' => from('0', offset('٠')),
        '۰'..='۹' => from('0', offset('۰')),
        '०'..='९' => from('0', offset('०')),
        _ => Some(look_alike(typed)),
    }
}

fn look_alike(typed: char) -> char {
    match typed {
        '−' | '‐'..='―' | '﹣' | '﹘' | '➖' | '˗' | '⁃' | 'ー' => '-',
        '﹢' | '➕' => '+',
        '·' | '⋅' | '∙' | '•' | '∗' | '✕' | '✖' | '⨯' | '・' | '\u{387}' => '*',
        '÷' | '∕' | '⁄' | '➗' => '/',
        '﹦' | '⩵' | '═' | '꞊' | '≔' => '=',
        'ˆ' | '˄' | '∧' => '^',
        '∣' | '│' | '¦' => '|',
        '〖' | '⟮' | '﹙' | '❨' => '(',
        '〗' | '⟯' | '﹚' | '❩' => ')',
        '【' => '[',
        '】' => ']',
        '′' | '’' | '‘' => '\'',
        '“' | '”' | '„' | '«' | '»' => '"',
        '。' | '٫' => '.',
        '、' => ',',
        '⎧' | '⎨' | '⎩' | '⎪' => ' ',
        '∘' | 'º' | '˚' => '°',
        '⩽' | '≦' => '≤',
        '⩾' | '≧' => '≥',
        'ℎ' => 'h',
        'ℓ' => 'l',
        'ⅈ' | 'ℹ' => 'i',
        'ⅇ' => 'ℯ',
        'µ' => 'μ',
        'ϵ' => 'ε',
        'ϑ' => 'θ',
        'ϕ' | 'ɸ' => 'φ',
        'ϱ' => 'ρ',
        'ℼ' => 'π',
        '∆' => 'Δ',
        '\u{2126}' => 'Ω',
        // Cyrillic letters that a Russian keyboard gives for the Latin ones.
        'х' => 'x',
        'Х' => 'X',
        'у' => 'y',
        'а' => 'a',
        'с' => 'c',
        'р' => 'p',
        _ => typed,
    }
}

/// What a superscript character says.
pub(super) fn raised(typed: char) -> Option<char> {
    const RAISED: &str = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁽⁾ᐟ⸍˙ᵃᵇᶜᵏᵐⁿᵖᵗˣʸᶻⁱ";
    const PLAIN: &str = "0123456789+-()//.abckmnptxyzi";
    if typed.is_ascii() {
        return None;
    }
    let place = RAISED.chars().position(|raised| raised == typed)?;
    PLAIN.chars().nth(place)
}

/// What a subscript digit says.
pub(super) fn lowered(typed: char) -> Option<char> {
    char::from_digit(u32::from(typed).checked_sub('₀'.into())?, 10)
}

/// The numerator and the denominator of a character such as ¾.
pub(super) fn vulgar_fraction(typed: char) -> Option<[i64; 2]> {
    const FRACTIONS: &str = "¼½¾⅐⅑⅒⅓⅔⅕⅖⅗⅘⅙⅚⅛⅜⅝⅞";
    const ABOVE: [i64; 18] = [1, 1, 3, 1, 1, 1, 1, 2, 1, 2, 3, 4, 1, 5, 1, 3, 5, 7];
    const BELOW: [i64; 18] = [4, 2, 4, 7, 9, 10, 3, 3, 5, 5, 5, 5, 6, 6, 8, 8, 8, 8];
    let place = FRACTIONS.chars().position(|fraction| fraction == typed)?;
    Some([ABOVE[place], BELOW[place]])
}
