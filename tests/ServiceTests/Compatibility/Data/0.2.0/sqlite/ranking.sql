PRAGMA foreign_keys = OFF;
CREATE TABLE "__EFMigrationsHistory" (
    "migration_id" TEXT NOT NULL CONSTRAINT "pk___ef_migrations_history" PRIMARY KEY,
    "product_version" TEXT NOT NULL
);
CREATE TABLE "experts" (
    "id" TEXT NOT NULL CONSTRAINT "pk_experts" PRIMARY KEY,
    "survey_id" TEXT NOT NULL,
    "stamp" INTEGER NOT NULL,
    "revision" INTEGER NOT NULL,
    "weight" REAL NOT NULL,
    "group_name" TEXT NULL,
    "is_excluded" INTEGER NOT NULL,
    "is_erased" INTEGER NOT NULL
);
CREATE TABLE "judgments" (
    "id" TEXT NOT NULL CONSTRAINT "pk_judgments" PRIMARY KEY,
    "survey_id" TEXT NOT NULL,
    "stamp" INTEGER NOT NULL,
    "expert_id" TEXT NOT NULL,
    "revision" INTEGER NOT NULL,
    "criterion_id" TEXT NULL,
    "a" TEXT NOT NULL,
    "b" TEXT NOT NULL,
    "ratio" REAL NULL
);
CREATE TABLE "stamps" (
    "survey_id" TEXT NOT NULL CONSTRAINT "pk_stamps" PRIMARY KEY,
    "last" INTEGER NOT NULL
);
CREATE TABLE "surveys" (
    "id" TEXT NOT NULL CONSTRAINT "pk_surveys" PRIMARY KEY,
    "revision" INTEGER NOT NULL,
    "definition" TEXT NOT NULL,
    "solved_version" INTEGER NOT NULL
);
CREATE INDEX "ix_experts_survey_id_stamp" ON "experts" ("survey_id", "stamp");
CREATE INDEX "ix_judgments_survey_id_stamp" ON "judgments" ("survey_id", "stamp");
CREATE TABLE "__EFMigrationsLock" (
    "Id" INTEGER NOT NULL CONSTRAINT "PK___EFMigrationsLock" PRIMARY KEY,
    "Timestamp" TEXT NOT NULL
);
INSERT INTO __EFMigrationsHistory VALUES ('20261218201712_Initial', '10.0.15');
INSERT INTO experts VALUES ('01A2901E-2BEB-73DE-97D8-DEEDDF56C196', '01A2901E-21A8-75DE-8450-B33D0C75F090', 3, 1, 2.0, 'Group', 0, 0);
INSERT INTO experts VALUES ('01A2901E-2C88-7EB8-8A00-A9652A35F121', '01A2901E-21A8-75DE-8450-B33D0C75F090', 4, 1, 1.0, NULL, 0, 0);
INSERT INTO experts VALUES ('01A2901E-348C-7655-BA5E-81803FA194D1', '01A2901E-3427-7343-ACEB-3DF909178889', 2, 1, 1.0, NULL, 0, 0);
INSERT INTO judgments VALUES ('23102C3F-D642-5B7A-946F-3F0137FE54F3', '01A2901E-21A8-75DE-8450-B33D0C75F090', 5, '01A2901E-2BEB-73DE-97D8-DEEDDF56C196', 1, NULL, '01A2901E-21B3-705D-8F86-EE2DB3174E64', '01A2901E-21C2-7DE6-A0E9-51754C4079B9', 2.0);
INSERT INTO judgments VALUES ('643F0827-A2AD-8681-3CB8-AE7F437B15EA', '01A2901E-21A8-75DE-8450-B33D0C75F090', 7, '01A2901E-2BEB-73DE-97D8-DEEDDF56C196', 2, NULL, '01A2901E-21C2-7DE6-A0E9-51754C4079B9', '01A2901E-21C2-73A3-9F71-069809430603', 3.0);
INSERT INTO judgments VALUES ('E6D539F8-DD55-2E6F-AEF8-7DCDA3FE7905', '01A2901E-21A8-75DE-8450-B33D0C75F090', 9, '01A2901E-2C88-7EB8-8A00-A9652A35F121', 2, NULL, '01A2901E-21B3-705D-8F86-EE2DB3174E64', '01A2901E-21C2-7DE6-A0E9-51754C4079B9', NULL);
INSERT INTO judgments VALUES ('CF0D8D7D-58FB-061C-3654-FBBC1C1F5FCB', '01A2901E-3427-7343-ACEB-3DF909178889', 3, '01A2901E-348C-7655-BA5E-81803FA194D1', 1, '01A2901E-3436-7BB7-93D6-5D73ACBF402D', '01A2901E-3428-7181-AFB6-23377188566F', '01A2901E-3428-70C8-BBCF-4F541FC0A655', 1.0);
INSERT INTO stamps VALUES ('01A2901E-21A8-75DE-8450-B33D0C75F090', 10);
INSERT INTO stamps VALUES ('01A2901E-3427-7343-ACEB-3DF909178889', 3);
INSERT INTO surveys VALUES ('01A2901E-21A8-75DE-8450-B33D0C75F090', 2, '{"surveyId":"01a2901e-21a8-75de-8450-b33d0c75f090","revision":2,"title":"A test","items":[{"id":"01a2901e-21b3-705d-8f86-ee2db3174e64","name":"Tea"},{"id":"01a2901e-21c2-7de6-a0e9-51754c4079b9","name":"Caf\u00E9"},{"id":"01a2901e-21c2-73a3-9f71-069809430603","name":"Water"}],"access":{"credentials":["f541d3531a2da9d1f498f718223743486cb0a6263f0f38790ab0f3003d1b740d","9f05e11ea7980e8986cc8b5bbbaf32225e8e2263553cad91a338a086ad577abf"],"resultsLinkHash":"79bcd68e5b28731f1ec4993833feee85baece8da1f3bd210f0f8497c19a3c24c","admitsExperts":false},"criteria":[],"options":{"method":"geometric-mean","aggregate":"pooled","questions":"adaptive","budget":null,"top":null,"tolerance":0.2},"state":"open"}', 5);
INSERT INTO surveys VALUES ('01A2901E-3427-7343-ACEB-3DF909178889', 1, '{"surveyId":"01a2901e-3427-7343-aceb-3df909178889","revision":1,"title":"Simulated hierarchy","items":[{"id":"01a2901e-3428-7181-afb6-23377188566f","name":"A"},{"id":"01a2901e-3428-70c8-bbcf-4f541fc0a655","name":"B"}],"access":{"credentials":["f541d3531a2da9d1f498f718223743486cb0a6263f0f38790ab0f3003d1b740d","9f05e11ea7980e8986cc8b5bbbaf32225e8e2263553cad91a338a086ad577abf"],"resultsLinkHash":null,"admitsExperts":false},"criteria":[{"id":"01a2901e-3427-7343-aceb-3df909178889","name":"Simulated hierarchy","children":["01a2901e-342b-71ce-909e-4b4e3189b427","01a2901e-3436-7bb7-93d6-5d73acbf402d"],"values":[1,1],"lowerIsBetter":false},{"id":"01a2901e-342b-71ce-909e-4b4e3189b427","name":"Price","children":null,"values":[3,1],"lowerIsBetter":true},{"id":"01a2901e-3436-7bb7-93d6-5d73acbf402d","name":"Taste","children":null,"values":null,"lowerIsBetter":false}],"options":{"method":"geometric-mean","aggregate":"pooled","questions":"adaptive","budget":null,"top":null,"tolerance":0.2},"state":"open"}', 0);
