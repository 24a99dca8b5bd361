-- The Person graph of the Cypher manual's page on comparison operators.
CREATE EXTENSION IF NOT EXISTS cypher_ops;

CREATE TABLE person (n cypher NOT NULL);

INSERT INTO person VALUES
  ('node(1, ["Person"], {name: "Alice", age: 65, role: "Project manager", email: "alice@company.com"})'),
  ('node(2, ["Person"], {name: "Cecil", age: 25, role: "Software developer", email: "cecil@private.se"})'),
  ('node(3, ["Person"], {name: "Cecilia", age: 31, role: "Software developer"})'),
  ('node(4, ["Person"], {name: "Charlie", age: 61, role: "Security engineer"})'),
  ('node(5, ["Person"], {name: "Daniel", age: 39, role: "Director", email: "daniel@company.com"})'),
  ('node(6, ["Person"], {name: "Eskil", age: 39, role: "CEO", email: "eskil@company.com"})');
