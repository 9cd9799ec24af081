// proj4js, for `cartaudit grade`:  node proj4js.js '+proj=moll +R=6371000' [--inverse]
import proj4 from "proj4";
import { answerLines } from "./lines.js";

const [definition, inverse] = process.argv.slice(2);
// With no datum, nothing is shifted. Some projections give NaN unless these zeros are set.
const zeros = ["lon_0", "lat_0", "lat_ts", "x_0", "y_0"].filter((key) => !definition.includes(key));
const target = `${definition} +datum=none ${zeros.map((key) => `+${key}=0`).join(" ")}`;
const converter = proj4(target.replace(/\+proj=\S+/, "+proj=longlat"), target);
answerLines(inverse ? converter.inverse : converter.forward);
