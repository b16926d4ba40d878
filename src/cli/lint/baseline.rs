//! The file of `--baseline` or `--write-baseline`.

use std::path::{Path, PathBuf};
use std::{fs, io};

use crate::cli::output::Failure;
use crate::cli::project::real;
use crate::message::{labelled, message};
use crate::partlist::write_whole;
use crate::{Baseline, Lint};

pub struct BaselineFile {
    path: PathBuf,
    baseline: Baseline,
    /// The findings of this run are accepted, in place of those that the file had.
    is_renewed: bool,
    /// How many findings were taken out of the report.
    hidden: usize,
}

impl BaselineFile {
    pub fn read(path: &Path) -> Result<Self, Failure> {
        let file = path.display();
        let text = fs::read_to_string(path)
            .map_err(|cause| Failure::new(message!("{file}: cannot be read: {cause}", file, cause)))?;
        let baseline = Baseline::from_json(&text).map_err(|cause| Failure::new(labelled(file, cause)))?;
        Ok(Self { path: path.to_owned(), baseline, is_renewed: false, hidden: 0 })
    }

    /// Only an earlier baseline is replaced, so that a slip in the arguments cannot destroy a part list.
    pub fn renew(path: &Path) -> Result<Self, Failure> {
        if path.is_file() {
            Self::read(path)?;
        }
        Ok(Self { path: path.to_owned(), baseline: Baseline::default(), is_renewed: true, hidden: 0 })
    }

    pub fn apply(&mut self, lint: &mut Lint<'_>) {
        let name = self.name_of(Path::new(lint.file()));
        if self.is_renewed {
            self.baseline.accept(&name, lint);
        }
        self.hidden += self.baseline.hide(&name, lint);
    }

    pub fn save(&self) -> io::Result<()> {
        match self.is_renewed {
            true => write_whole(&self.path, |out| out.write_all(self.baseline.to_json().as_bytes())),
            false => Ok(()),
        }
    }

    /// What the baseline did in this run.
    pub fn remark(&self) -> String {
        let (file, count) = (self.path.display(), self.hidden);
        match (self.is_renewed, count) {
            (true, 1) => message!("1 finding is now accepted in the baseline {file}", file),
            (true, _) => message!("{count} findings are now accepted in the baseline {file}", count, file),
            (false, 1) => message!("1 finding in the baseline {file} is not shown", file),
            (false, _) => message!("{count} findings in the baseline {file} are not shown", count, file),
        }
    }

    /// The path from the baseline's folder, which is the same in every checkout and from every current folder.
    fn name_of(&self, file: &Path) -> String {
        let folder = real(self.path.parent().filter(|folder| !folder.as_os_str().is_empty()).unwrap_or(Path::new(".")));
        let file = real(file);
        let shared = folder.iter().zip(&file).take_while(|(one, other)| one == other).count();
        let up = folder.iter().skip(shared).map(|_| "..".into());
        up.chain(file.iter().skip(shared).map(|name| name.to_string_lossy())).collect::<Vec<_>>().join("/")
    }
}
