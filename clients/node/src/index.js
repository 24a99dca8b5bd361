"use strict";

const { Float } = require("./numbers");
const { fromCypher } = require("./read");
const { registerCypher } = require("./register");
const { toCypher } = require("./write");

/** @type {typeof import("./index")} */
module.exports = { Float, fromCypher, registerCypher, toCypher };
