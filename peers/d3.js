// d3-geo and d3-geo-projection, for `cartaudit grade`:  node d3.js geoMollweide 6371000 [--inverse]
import * as geo from "d3-geo";
import * as extended from "d3-geo-projection";
import { answerLines } from "./lines.js";

const [name, radius, inverse] = process.argv.slice(2);
const make = geo[name] ?? extended[name];
const projection = make().center([0, 0]).translate([0, 0]).scale(Number(radius)).reflectY(true);
projection.parallel?.(0);
answerLines(inverse ? projection.invert : projection);
