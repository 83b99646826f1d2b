//! What the `--json` reports share.

use super::files::Output;
use crate::judge::QueryReport;
use crate::model::{Answer, Half};
use crate::system::error::Result;
use serde::{Serialize, Serializer};
use std::io::{self, BufWriter, Write};

/// Writes `value` to standard output, on one line.
pub fn print(value: &serde_json::Value) -> Result<()> {
    Output::Standard.save(format!("{value}\n"))
}

pub fn verdict(report: &QueryReport) -> serde_json::Value {
    let (k, verdict) = (report.query().k(), report.verdict().name());
    serde_json::json!({"k": k, "verdict": verdict, "message": report.as_message().as_str()})
}

/// A JSON number spelt as the contest spells it. Halves this small are exact as floats.
pub struct Number(pub Half);

impl Serialize for Number {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        match self.0.doubled() {
            doubled if doubled % 2 == 0 => serializer.serialize_i64(doubled / 2),
            _ => serializer.serialize_f64(self.0.into()),
        }
    }
}

#[derive(Serialize)]
pub struct JsonAnswer {
    pub k: usize,
    pub length: Number,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub cover: Option<Vec<[Number; 2]>>,
}

impl From<&Answer> for JsonAnswer {
    fn from(answer: &Answer) -> Self {
        let ends = answer.cover().iter().map(|part| [Number(part.left()), Number(part.right())]);
        JsonAnswer {
            k: answer.query().k(),
            length: Number(answer.length()),
            cover: Some(ends.collect()),
        }
    }
}

/// Writes `{"answers": [...]}` an answer at a time, since all of them may not fit in memory.
pub struct AnswerList<'a> {
    out: BufWriter<&'a mut dyn Write>,
    separator: &'static str,
}

impl<'a> AnswerList<'a> {
    pub fn begin(out: &'a mut dyn Write) -> io::Result<Self> {
        let mut out = BufWriter::new(out);
        out.write_all(b"{\"answers\":[")?;
        Ok(AnswerList { out, separator: "" })
    }

    pub fn push(&mut self, answer: &impl Serialize) -> io::Result<()> {
        self.out.write_all(std::mem::replace(&mut self.separator, ",").as_bytes())?;
        Ok(serde_json::to_writer(&mut self.out, answer)?)
    }

    pub fn end(mut self) -> io::Result<()> {
        self.out.write_all(b"]}\n")?;
        self.out.flush()
    }
}
