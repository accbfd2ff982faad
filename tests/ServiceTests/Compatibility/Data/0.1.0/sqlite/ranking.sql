PRAGMA foreign_keys = OFF;
CREATE TABLE "__EFMigrationsHistory" (
    "migration_id" TEXT NOT NULL CONSTRAINT "pk___ef_migrations_history" PRIMARY KEY,
    "product_version" TEXT NOT NULL
);
CREATE TABLE "experts" (
    "id" TEXT NOT NULL CONSTRAINT "pk_experts" PRIMARY KEY,
    "survey_id" TEXT NOT NULL,
    "revision" INTEGER NOT NULL,
    "weight" REAL NOT NULL,
    "group_name" TEXT NULL,
    "is_excluded" INTEGER NOT NULL,
    "is_erased" INTEGER NOT NULL
);
CREATE TABLE "judgments" (
    "id" TEXT NOT NULL CONSTRAINT "pk_judgments" PRIMARY KEY,
    "survey_id" TEXT NOT NULL,
    "expert_id" TEXT NOT NULL,
    "revision" INTEGER NOT NULL,
    "criterion_id" TEXT NULL,
    "a" TEXT NOT NULL,
    "b" TEXT NOT NULL,
    "ratio" REAL NULL
);
CREATE TABLE "surveys" (
    "id" TEXT NOT NULL CONSTRAINT "pk_surveys" PRIMARY KEY,
    "revision" INTEGER NOT NULL,
    "definition" TEXT NOT NULL,
    "solved_version" INTEGER NOT NULL
);
CREATE INDEX "ix_experts_survey_id" ON "experts" ("survey_id");
CREATE INDEX "ix_judgments_survey_id" ON "judgments" ("survey_id");
CREATE TABLE "__EFMigrationsLock" (
    "Id" INTEGER NOT NULL CONSTRAINT "PK___EFMigrationsLock" PRIMARY KEY,
    "Timestamp" TEXT NOT NULL
);
INSERT INTO __EFMigrationsHistory VALUES ('20261218192045_Initial', '10.0.15');
INSERT INTO experts VALUES ('01A28AC2-95BB-75CA-A87E-8A79ABA393E0', '01A28AC2-917C-7529-A5FA-E3CDA42514D5', 1, 2.0, 'Group', 0, 0);
INSERT INTO experts VALUES ('01A28AC2-95FD-7F71-B4A0-E6C04F94F135', '01A28AC2-917C-7529-A5FA-E3CDA42514D5', 1, 1.0, NULL, 0, 0);
INSERT INTO experts VALUES ('01A28AC2-99C0-7D81-B5B5-AEEC96B432B0', '01A28AC2-9989-77F3-9F04-14C03EECAD23', 1, 1.0, NULL, 0, 0);
INSERT INTO judgments VALUES ('B565EE35-490A-A837-CCFA-D63824642B73', '01A28AC2-917C-7529-A5FA-E3CDA42514D5', '01A28AC2-95BB-75CA-A87E-8A79ABA393E0', 1, NULL, '01A28AC2-9183-7F2B-8EB8-5E84A37F765D', '01A28AC2-9183-7DA7-80D3-062A3FD8EB3E', 2.0);
INSERT INTO judgments VALUES ('0D03510E-0857-DCFE-7353-D475CC5E1931', '01A28AC2-917C-7529-A5FA-E3CDA42514D5', '01A28AC2-95BB-75CA-A87E-8A79ABA393E0', 2, NULL, '01A28AC2-9183-7DA7-80D3-062A3FD8EB3E', '01A28AC2-9183-7F3A-B571-CE610B53FE13', 3.0);
INSERT INTO judgments VALUES ('F416B0A1-7563-CD53-F33A-72A20035687B', '01A28AC2-917C-7529-A5FA-E3CDA42514D5', '01A28AC2-95FD-7F71-B4A0-E6C04F94F135', 2, NULL, '01A28AC2-9183-7F2B-8EB8-5E84A37F765D', '01A28AC2-9183-7DA7-80D3-062A3FD8EB3E', NULL);
INSERT INTO judgments VALUES ('1CD1AB96-E2E4-C0DF-A0FB-2C82D02B227C', '01A28AC2-9989-77F3-9F04-14C03EECAD23', '01A28AC2-99C0-7D81-B5B5-AEEC96B432B0', 1, '01A28AC2-99AD-73E7-B4FA-93B9668F4E22', '01A28AC2-999B-7C91-990B-6A876D3DCC3D', '01A28AC2-999B-759A-BBF2-BB00CB22F2EA', 1.0);
INSERT INTO surveys VALUES ('01A28AC2-917C-7529-A5FA-E3CDA42514D5', 2, '{"surveyId":"01a28ac2-917c-7529-a5fa-e3cda42514d5","revision":2,"title":"A test","items":[{"id":"01a28ac2-9183-7f2b-8eb8-5e84a37f765d","name":"Tea"},{"id":"01a28ac2-9183-7da7-80d3-062a3fd8eb3e","name":"Caf\u00E9"},{"id":"01a28ac2-9183-7f3a-b571-ce610b53fe13","name":"Water"}],"access":{"credentials":["2320200ffb4cb0b0122de056d2487e60e6b7229459cddf8b455221c2ca61caf6","3cad2445ef917511d77c37034c135ff082a239788d1306f14c1f49e02a4a71b4"],"resultsLinkHash":"c6638f2fbcfec113d8a24512d16581f117cb214d800d782efe5fe1e358d464cd","admitsExperts":false},"criteria":[],"options":{"method":"geometric-mean","aggregate":"pooled","questions":"adaptive","budget":null,"top":null,"tolerance":0.2},"state":"open"}', 9);
INSERT INTO surveys VALUES ('01A28AC2-9989-77F3-9F04-14C03EECAD23', 1, '{"surveyId":"01a28ac2-9989-77f3-9f04-14c03eecad23","revision":1,"title":"Simulated hierarchy","items":[{"id":"01a28ac2-999b-7c91-990b-6a876d3dcc3d","name":"A"},{"id":"01a28ac2-999b-759a-bbf2-bb00cb22f2ea","name":"B"}],"access":{"credentials":["2320200ffb4cb0b0122de056d2487e60e6b7229459cddf8b455221c2ca61caf6","3cad2445ef917511d77c37034c135ff082a239788d1306f14c1f49e02a4a71b4"],"resultsLinkHash":null,"admitsExperts":false},"criteria":[{"id":"01a28ac2-9989-77f3-9f04-14c03eecad23","name":"Simulated hierarchy","children":["01a28ac2-99a1-792a-b763-87f4ed9bd667","01a28ac2-99ad-73e7-b4fa-93b9668f4e22"],"values":[1,1],"lowerIsBetter":false},{"id":"01a28ac2-99a1-792a-b763-87f4ed9bd667","name":"Price","children":null,"values":[3,1],"lowerIsBetter":true},{"id":"01a28ac2-99ad-73e7-b4fa-93b9668f4e22","name":"Taste","children":null,"values":null,"lowerIsBetter":false}],"options":{"method":"geometric-mean","aggregate":"pooled","questions":"adaptive","budget":null,"top":null,"tolerance":0.2},"state":"open"}', 3);
