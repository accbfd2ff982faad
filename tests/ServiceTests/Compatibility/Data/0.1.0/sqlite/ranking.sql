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
INSERT INTO experts VALUES ('01A28AB3-1D85-7B83-ADBD-5264C02188ED', '01A28AB3-15CA-74B1-A51E-9851DFFC405C', 1, 2.0, 'Group', 0, 0);
INSERT INTO experts VALUES ('01A28AB3-1E0F-7D19-8759-485A84842073', '01A28AB3-15CA-74B1-A51E-9851DFFC405C', 1, 1.0, NULL, 0, 0);
INSERT INTO experts VALUES ('01A28AB3-2611-79FE-966F-225570E3230F', '01A28AB3-25DD-70E3-846A-AE7B5E4863C4', 1, 1.0, NULL, 0, 0);
INSERT INTO judgments VALUES ('54076C29-0A04-01FD-B35A-1E7E08C6D033', '01A28AB3-15CA-74B1-A51E-9851DFFC405C', '01A28AB3-1D85-7B83-ADBD-5264C02188ED', 1, NULL, '01A28AB3-15D5-717D-8D8D-4C05F618A566', '01A28AB3-15D5-72AD-8D56-A830CF171247', 2.0);
INSERT INTO judgments VALUES ('42AB5E93-6406-DD9E-D249-BA701A256B10', '01A28AB3-15CA-74B1-A51E-9851DFFC405C', '01A28AB3-1D85-7B83-ADBD-5264C02188ED', 2, NULL, '01A28AB3-15D5-72AD-8D56-A830CF171247', '01A28AB3-15D5-7E1C-868F-54738A0C7541', 3.0);
INSERT INTO judgments VALUES ('0EC8FB1F-8FDE-0B22-BA99-5CFECA5FEB33', '01A28AB3-15CA-74B1-A51E-9851DFFC405C', '01A28AB3-1E0F-7D19-8759-485A84842073', 2, NULL, '01A28AB3-15D5-717D-8D8D-4C05F618A566', '01A28AB3-15D5-72AD-8D56-A830CF171247', NULL);
INSERT INTO judgments VALUES ('E4383609-B1D3-DFC7-99E8-5B7A10C0C984', '01A28AB3-25DD-70E3-846A-AE7B5E4863C4', '01A28AB3-2611-79FE-966F-225570E3230F', 1, '01A28AB3-25ED-7156-BDDA-7D9144C6A343', '01A28AB3-25E2-7656-A568-48D552A20994', '01A28AB3-25E2-7758-B071-FCA38E6190D6', 1.0);
INSERT INTO surveys VALUES ('01A28AB3-15CA-74B1-A51E-9851DFFC405C', 2, '{"surveyId":"01a28ab3-15ca-74b1-a51e-9851dffc405c","revision":2,"title":"A test","items":[{"id":"01a28ab3-15d5-717d-8d8d-4c05f618a566","name":"Tea"},{"id":"01a28ab3-15d5-72ad-8d56-a830cf171247","name":"Caf\u00E9"},{"id":"01a28ab3-15d5-7e1c-868f-54738a0c7541","name":"Water"}],"access":{"credentials":["9ad407e6a614d1fba2cd093d830d96dc5a1740c45c45b6bb227f3328494632ad","4472a33ae15562f433edb0b7c76807d214bfdcde90ac28f0e652b20b8a5bca29"],"resultsLinkHash":"18cbdd407e23598e0aa5b720e924da14f620ac73b8ddb03c9628e6479118eb48","admitsExperts":false},"criteria":[],"options":{"method":"geometric-mean","aggregate":"pooled","questions":"adaptive","budget":null,"top":null,"tolerance":0.2},"state":"open"}', 9);
INSERT INTO surveys VALUES ('01A28AB3-25DD-70E3-846A-AE7B5E4863C4', 1, '{"surveyId":"01a28ab3-25dd-70e3-846a-ae7b5e4863c4","revision":1,"title":"Simulated hierarchy","items":[{"id":"01a28ab3-25e2-7656-a568-48d552a20994","name":"A"},{"id":"01a28ab3-25e2-7758-b071-fca38e6190d6","name":"B"}],"access":{"credentials":["9ad407e6a614d1fba2cd093d830d96dc5a1740c45c45b6bb227f3328494632ad","4472a33ae15562f433edb0b7c76807d214bfdcde90ac28f0e652b20b8a5bca29"],"resultsLinkHash":null,"admitsExperts":false},"criteria":[{"id":"01a28ab3-25dd-70e3-846a-ae7b5e4863c4","name":"Simulated hierarchy","children":["01a28ab3-25e4-70b3-8fe9-eb88a60f88f6","01a28ab3-25ed-7156-bdda-7d9144c6a343"],"values":[1,1],"lowerIsBetter":false},{"id":"01a28ab3-25e4-70b3-8fe9-eb88a60f88f6","name":"Price","children":null,"values":[3,1],"lowerIsBetter":true},{"id":"01a28ab3-25ed-7156-bdda-7d9144c6a343","name":"Taste","children":null,"values":null,"lowerIsBetter":false}],"options":{"method":"geometric-mean","aggregate":"pooled","questions":"adaptive","budget":null,"top":null,"tolerance":0.2},"state":"open"}', 3);
