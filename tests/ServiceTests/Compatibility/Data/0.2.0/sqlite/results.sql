PRAGMA foreign_keys = OFF;
CREATE TABLE "__EFMigrationsHistory" (
    "migration_id" TEXT NOT NULL CONSTRAINT "pk___ef_migrations_history" PRIMARY KEY,
    "product_version" TEXT NOT NULL
);
CREATE TABLE "analyses" (
    "survey_id" TEXT NOT NULL CONSTRAINT "pk_analyses" PRIMARY KEY,
    "version" INTEGER NOT NULL,
    "document" TEXT NOT NULL,
    "matrices" TEXT NOT NULL
, "brief" TEXT NULL);
CREATE TABLE "history" (
    "survey_id" TEXT NOT NULL,
    "version" INTEGER NOT NULL,
    "point" TEXT NOT NULL, "parts" INTEGER NULL,
    CONSTRAINT "pk_history" PRIMARY KEY ("survey_id", "version")
);
CREATE TABLE "outbox" (
    "id" INTEGER NOT NULL CONSTRAINT "pk_outbox" PRIMARY KEY AUTOINCREMENT,
    "type" TEXT NOT NULL,
    "body" TEXT NOT NULL,
    "created_at" TEXT NOT NULL,
    "trace_parent" TEXT NULL
);
CREATE TABLE "rankings" (
    "survey_id" TEXT NOT NULL CONSTRAINT "pk_rankings" PRIMARY KEY,
    "edition" INTEGER NOT NULL,
    "computed" TEXT NOT NULL,
    "milestone" INTEGER NOT NULL
);
CREATE TABLE "surveys" (
    "id" TEXT NOT NULL CONSTRAINT "pk_surveys" PRIMARY KEY,
    "revision" INTEGER NOT NULL,
    "title" TEXT NOT NULL,
    "access" TEXT NOT NULL,
    "results_link_hash" TEXT NULL,
    "is_deleted" INTEGER NOT NULL
);
CREATE INDEX "ix_surveys_results_link_hash" ON "surveys" ("results_link_hash");
CREATE TABLE "history_parts" (
    "survey_id" TEXT NOT NULL,
    "version" INTEGER NOT NULL,
    "number" INTEGER NOT NULL,
    "items" TEXT NOT NULL,
    CONSTRAINT "pk_history_parts" PRIMARY KEY ("survey_id", "version", "number"),
    CONSTRAINT "fk_history_parts_history_survey_id_version" FOREIGN KEY ("survey_id", "version") REFERENCES "history" ("survey_id", "version") ON DELETE CASCADE
);
CREATE TABLE "outbox_set_aside" (
    "digest" TEXT NOT NULL CONSTRAINT "pk_outbox_set_aside" PRIMARY KEY,
    "type" TEXT NOT NULL,
    "body" TEXT NOT NULL,
    "trace_parent" TEXT NULL,
    "cause" TEXT NOT NULL,
    "set_aside_at" TEXT NOT NULL
);
CREATE INDEX "ix_history_survey_id" ON "history" ("survey_id") WHERE parts IS NULL;
CREATE TABLE "ended_sessions" (
    "id" TEXT NOT NULL CONSTRAINT "pk_ended_sessions" PRIMARY KEY,
    "expires_at" TEXT NOT NULL
);
CREATE TABLE "waiting_parts" (
    "message_id" TEXT NOT NULL,
    "number" INTEGER NOT NULL,
    "data" BLOB NOT NULL,
    "received_at" TEXT NOT NULL,
    CONSTRAINT "pk_waiting_parts" PRIMARY KEY ("message_id", "number")
);
CREATE TABLE "__EFMigrationsLock" (
    "Id" INTEGER NOT NULL CONSTRAINT "PK___EFMigrationsLock" PRIMARY KEY,
    "Timestamp" TEXT NOT NULL
);
INSERT INTO __EFMigrationsHistory VALUES ('20261218193931_Initial', '10.0.15');
INSERT INTO __EFMigrationsHistory VALUES ('20261219200846_SetAsideRowsAndHistoryParts', '10.0.15');
INSERT INTO __EFMigrationsHistory VALUES ('20261220002715_WaitingPartsAndSessions', '10.0.15');
INSERT INTO analyses VALUES ('01A29139-0566-748C-84E9-32244F612AAC', 9, '{"methods":[{"method":"geometric-mean","items":[{"name":"Tea","weight":0.6,"rank":1,"low":null,"high":null,"chanceFirst":null,"chanceTop":null,"rankLow":null,"rankHigh":null},{"name":"Caf\u00E9","weight":0.3,"rank":2,"low":null,"high":null,"chanceFirst":null,"chanceTop":null,"rankLow":null,"rankHigh":null},{"name":"Water","weight":0.1,"rank":3,"low":null,"high":null,"chanceFirst":null,"chanceTop":null,"rankLow":null,"rankHigh":null}],"refusal":null},{"method":"lls","items":[{"name":"Tea","weight":0.6,"rank":1,"low":null,"high":null,"chanceFirst":null,"chanceTop":null,"rankLow":null,"rankHigh":null},{"name":"Caf\u00E9","weight":0.3,"rank":2,"low":null,"high":null,"chanceFirst":null,"chanceTop":null,"rankLow":null,"rankHigh":null},{"name":"Water","weight":0.1,"rank":3,"low":null,"high":null,"chanceFirst":null,"chanceTop":null,"rankLow":null,"rankHigh":null}],"refusal":null},{"method":"eigenvector","items":[],"refusal":"The eigenvector method needs every pair compared, and this matrix lacks 1. Use harker, which extends it to matrices with gaps."},{"method":"harker","items":[{"name":"Tea","weight":0.6,"rank":1,"low":null,"high":null,"chanceFirst":null,"chanceTop":null,"rankLow":null,"rankHigh":null},{"name":"Caf\u00E9","weight":0.30000000000000004,"rank":2,"low":null,"high":null,"chanceFirst":null,"chanceTop":null,"rankLow":null,"rankHigh":null},{"name":"Water","weight":0.09999999999999998,"rank":3,"low":null,"high":null,"chanceFirst":null,"chanceTop":null,"rankLow":null,"rankHigh":null}],"refusal":null},{"method":"optimal-completion","items":[{"name":"Tea","weight":0.6,"rank":1,"low":null,"high":null,"chanceFirst":null,"chanceTop":null,"rankLow":null,"rankHigh":null},{"name":"Caf\u00E9","weight":0.30000000000000004,"rank":2,"low":null,"high":null,"chanceFirst":null,"chanceTop":null,"rankLow":null,"rankHigh":null},{"name":"Water","weight":0.09999999999999998,"rank":3,"low":null,"high":null,"chanceFirst":null,"chanceTop":null,"rankLow":null,"rankHigh":null}],"refusal":null},{"method":"spanning-trees","items":[{"name":"Tea","weight":0.6,"rank":1,"low":null,"high":null,"chanceFirst":null,"chanceTop":null,"rankLow":null,"rankHigh":null},{"name":"Caf\u00E9","weight":0.3,"rank":2,"low":null,"high":null,"chanceFirst":null,"chanceTop":null,"rankLow":null,"rankHigh":null},{"name":"Water","weight":0.1,"rank":3,"low":null,"high":null,"chanceFirst":null,"chanceTop":null,"rankLow":null,"rankHigh":null}],"refusal":null}],"consensus":null,"disputes":[],"groups":[{"group":"Group","experts":1,"answers":2,"items":[{"name":"Tea","weight":0.6,"rank":1,"low":null,"high":null,"chanceFirst":null,"chanceTop":null,"rankLow":null,"rankHigh":null},{"name":"Caf\u00E9","weight":0.3,"rank":2,"low":null,"high":null,"chanceFirst":null,"chanceTop":null,"rankLow":null,"rankHigh":null},{"name":"Water","weight":0.1,"rank":3,"low":null,"high":null,"chanceFirst":null,"chanceTop":null,"rankLow":null,"rankHigh":null}],"consensus":null,"distance":0}],"experts":[{"expert":"01a29139-0f16-7374-a48b-4a244523f214","answers":2,"items":[{"name":"Tea","weight":0.6,"rank":1,"low":null,"high":null,"chanceFirst":null,"chanceTop":null,"rankLow":null,"rankHigh":null},{"name":"Caf\u00E9","weight":0.3,"rank":2,"low":null,"high":null,"chanceFirst":null,"chanceTop":null,"rankLow":null,"rankHigh":null},{"name":"Water","weight":0.1,"rank":3,"low":null,"high":null,"chanceFirst":null,"chanceTop":null,"rankLow":null,"rankHigh":null}],"gci":null,"criteria":[{"criterion":null,"answers":2,"gci":null,"cr":null,"secondLooks":[],"cycles":[]}],"influence":{"isIndispensable":true,"distance":null,"leader":null,"mostMoved":null},"medianSeconds":null}],"warnings":[],"alerts":[],"camps":[],"dividing":[],"beside":null}', '[{"criterion":null,"names":["Tea","Caf\u00E9","Water"],"given":[{"a":0,"b":1,"ratio":2},{"a":1,"b":2,"ratio":3.0000000000000004}],"fillings":[{"method":"geometric-mean","logs":[-0.5108256237659907,-1.203972804325936,-2.302585092994046]},{"method":"lls","logs":[-0.5108256237659907,-1.203972804325936,-2.302585092994046]},{"method":"harker","logs":[-0.5108256237659907,-1.203972804325936,-2.302585092994046]},{"method":"optimal-completion","logs":[-0.5108256237659907,-1.203972804325936,-2.302585092994046]},{"method":"spanning-trees","logs":[-0.5108256237659907,-1.203972804325936,-2.302585092994046]}]}]', NULL);
INSERT INTO analyses VALUES ('01A29139-1949-7F2F-A2A6-B54BDFA00EA0', 3, '{"methods":[{"method":"geometric-mean","items":[{"name":"B","weight":0.625,"rank":1,"low":null,"high":null,"chanceFirst":null,"chanceTop":null,"rankLow":null,"rankHigh":null},{"name":"A","weight":0.37500000000000006,"rank":2,"low":null,"high":null,"chanceFirst":null,"chanceTop":null,"rankLow":null,"rankHigh":null}],"refusal":null},{"method":"lls","items":[{"name":"B","weight":0.625,"rank":1,"low":null,"high":null,"chanceFirst":null,"chanceTop":null,"rankLow":null,"rankHigh":null},{"name":"A","weight":0.37500000000000006,"rank":2,"low":null,"high":null,"chanceFirst":null,"chanceTop":null,"rankLow":null,"rankHigh":null}],"refusal":null},{"method":"eigenvector","items":[{"name":"B","weight":0.625,"rank":1,"low":null,"high":null,"chanceFirst":null,"chanceTop":null,"rankLow":null,"rankHigh":null},{"name":"A","weight":0.37500000000000006,"rank":2,"low":null,"high":null,"chanceFirst":null,"chanceTop":null,"rankLow":null,"rankHigh":null}],"refusal":null},{"method":"harker","items":[{"name":"B","weight":0.625,"rank":1,"low":null,"high":null,"chanceFirst":null,"chanceTop":null,"rankLow":null,"rankHigh":null},{"name":"A","weight":0.37500000000000006,"rank":2,"low":null,"high":null,"chanceFirst":null,"chanceTop":null,"rankLow":null,"rankHigh":null}],"refusal":null},{"method":"optimal-completion","items":[{"name":"B","weight":0.625,"rank":1,"low":null,"high":null,"chanceFirst":null,"chanceTop":null,"rankLow":null,"rankHigh":null},{"name":"A","weight":0.37500000000000006,"rank":2,"low":null,"high":null,"chanceFirst":null,"chanceTop":null,"rankLow":null,"rankHigh":null}],"refusal":null},{"method":"spanning-trees","items":[{"name":"B","weight":0.625,"rank":1,"low":null,"high":null,"chanceFirst":null,"chanceTop":null,"rankLow":null,"rankHigh":null},{"name":"A","weight":0.37500000000000006,"rank":2,"low":null,"high":null,"chanceFirst":null,"chanceTop":null,"rankLow":null,"rankHigh":null}],"refusal":null}],"consensus":null,"disputes":[],"groups":[],"experts":[{"expert":"01a29139-198c-7e8a-96e5-a36dbf635560","answers":1,"items":[{"name":"B","weight":0.625,"rank":1,"low":null,"high":null,"chanceFirst":null,"chanceTop":null,"rankLow":null,"rankHigh":null},{"name":"A","weight":0.37500000000000006,"rank":2,"low":null,"high":null,"chanceFirst":null,"chanceTop":null,"rankLow":null,"rankHigh":null}],"gci":null,"criteria":[{"criterion":"Taste","answers":1,"gci":null,"cr":null,"secondLooks":[],"cycles":[]}],"influence":{"isIndispensable":true,"distance":null,"leader":null,"mostMoved":null},"medianSeconds":null}],"warnings":[],"alerts":[],"camps":[],"dividing":[],"beside":null}', '[{"criterion":"Taste","names":["A","B"],"given":[{"a":0,"b":1,"ratio":1}],"fillings":[{"method":"geometric-mean","logs":[-0.6931471805599453,-0.6931471805599453]},{"method":"lls","logs":[-0.6931471805599453,-0.6931471805599453]},{"method":"eigenvector","logs":[-0.6931471805599453,-0.6931471805599453]},{"method":"harker","logs":[-0.6931471805599453,-0.6931471805599453]},{"method":"optimal-completion","logs":[-0.6931471805599453,-0.6931471805599453]},{"method":"spanning-trees","logs":[-0.6931471805599453,-0.6931471805599453]}]}]', NULL);
INSERT INTO history VALUES ('01A29139-0566-748C-84E9-32244F612AAC', 1, '{"version":1,"computedAt":"2026-12-20T02:12:44.6043217+00:00","status":"disconnected","answers":0,"items":[]}', 0);
INSERT INTO history VALUES ('01A29139-0566-748C-84E9-32244F612AAC', 2, '{"version":2,"computedAt":"2026-12-20T02:12:45.7216193+00:00","status":"disconnected","answers":0,"items":[]}', 0);
INSERT INTO history VALUES ('01A29139-0566-748C-84E9-32244F612AAC', 4, '{"version":4,"computedAt":"2026-12-20T02:12:46.1935809+00:00","status":"disconnected","answers":0,"items":[]}', 0);
INSERT INTO history VALUES ('01A29139-0566-748C-84E9-32244F612AAC', 5, '{"version":5,"computedAt":"2026-12-20T02:12:46.4926943+00:00","status":"disconnected","answers":1,"items":[]}', 0);
INSERT INTO history VALUES ('01A29139-0566-748C-84E9-32244F612AAC', 9, '{"version":9,"computedAt":"2026-12-20T02:12:47.4270878+00:00","status":"ranked","answers":2,"items":[{"name":"Tea","weight":0.6,"rank":1,"low":null,"high":null,"id":"01a29139-056c-73d1-9e15-d5854366346d","chanceFirst":null,"chanceTop":null,"rankLow":null,"rankHigh":null},{"name":"Caf\u00E9","weight":0.3,"rank":2,"low":null,"high":null,"id":"01a29139-0572-7d84-9c06-4fa5ba43d2ad","chanceFirst":null,"chanceTop":null,"rankLow":null,"rankHigh":null},{"name":"Water","weight":0.1,"rank":3,"low":null,"high":null,"id":"01a29139-0572-737b-8bf7-67612801a18d","chanceFirst":null,"chanceTop":null,"rankLow":null,"rankHigh":null}]}', 0);
INSERT INTO history VALUES ('01A29139-1949-7F2F-A2A6-B54BDFA00EA0', 1, '{"version":1,"computedAt":"2026-12-20T02:12:48.1427257+00:00","status":"disconnected","answers":0,"items":[]}', 0);
INSERT INTO history VALUES ('01A29139-1949-7F2F-A2A6-B54BDFA00EA0', 3, '{"version":3,"computedAt":"2026-12-20T02:12:48.2165706+00:00","status":"ranked","answers":1,"items":[{"name":"B","weight":0.625,"rank":1,"low":null,"high":null,"id":"01a29139-1949-795d-8aea-9c6c2a700053","chanceFirst":null,"chanceTop":null,"rankLow":null,"rankHigh":null},{"name":"A","weight":0.37500000000000006,"rank":2,"low":null,"high":null,"id":"01a29139-1949-7e49-9647-983629df172f","chanceFirst":null,"chanceTop":null,"rankLow":null,"rankHigh":null}]}', 0);
INSERT INTO rankings VALUES ('01A29139-0566-748C-84E9-32244F612AAC', 19, '{"surveyId":"01a29139-0566-748c-84e9-32244f612aac","version":9,"computedAt":"2026-12-20T02:12:46.7164698+00:00","ranking":{"status":"ranked","method":"geometric-mean","aggregate":"pooled","answers":2,"experts":1,"leftOut":[],"answersToConnect":0,"items":[{"name":"Tea","weight":0.6,"rank":1,"low":null,"high":null,"id":"01a29139-056c-73d1-9e15-d5854366346d","chanceFirst":null,"chanceTop":null,"rankLow":null,"rankHigh":null},{"name":"Caf\u00E9","weight":0.3,"rank":2,"low":null,"high":null,"id":"01a29139-0572-7d84-9c06-4fa5ba43d2ad","chanceFirst":null,"chanceTop":null,"rankLow":null,"rankHigh":null},{"name":"Water","weight":0.1,"rank":3,"low":null,"high":null,"id":"01a29139-0572-737b-8bf7-67612801a18d","chanceFirst":null,"chanceTop":null,"rankLow":null,"rankHigh":null}],"components":[["Tea","Caf\u00E9","Water"]],"consistency":{"gci":null,"cr":null},"criteria":[],"uncertainty":null,"settled":null,"outlook":null,"otherLeader":null,"isPreliminary":false,"warnings":[]}}', 0);
INSERT INTO rankings VALUES ('01A29139-1949-7F2F-A2A6-B54BDFA00EA0', 7, '{"surveyId":"01a29139-1949-7f2f-a2a6-b54bdfa00ea0","version":3,"computedAt":"2026-12-20T02:12:48.2165706+00:00","ranking":{"status":"ranked","method":"geometric-mean","aggregate":"pooled","answers":1,"experts":1,"leftOut":[],"answersToConnect":0,"items":[{"name":"B","weight":0.625,"rank":1,"low":null,"high":null,"id":"01a29139-1949-795d-8aea-9c6c2a700053","chanceFirst":null,"chanceTop":null,"rankLow":null,"rankHigh":null},{"name":"A","weight":0.37500000000000006,"rank":2,"low":null,"high":null,"id":"01a29139-1949-7e49-9647-983629df172f","chanceFirst":null,"chanceTop":null,"rankLow":null,"rankHigh":null}],"components":[["A","B"]],"consistency":{"gci":null,"cr":null},"criteria":[{"name":"Simulated hierarchy","parent":null,"status":"ranked","isAsked":false,"answers":0,"answersToConnect":0,"weight":1,"low":null,"high":null,"items":[{"name":"Price","weight":0.5,"rank":1,"low":null,"high":null,"chanceFirst":null,"chanceTop":null,"rankLow":null,"rankHigh":null},{"name":"Taste","weight":0.5,"rank":1,"low":null,"high":null,"chanceFirst":null,"chanceTop":null,"rankLow":null,"rankHigh":null}],"components":[["Price","Taste"]],"consistency":{"gci":null,"cr":null},"sensitivity":null},{"name":"Price","parent":"Simulated hierarchy","status":"ranked","isAsked":false,"answers":0,"answersToConnect":0,"weight":0.5,"low":null,"high":null,"items":[{"name":"B","weight":0.75,"rank":1,"low":null,"high":null,"chanceFirst":null,"chanceTop":null,"rankLow":null,"rankHigh":null},{"name":"A","weight":0.25,"rank":2,"low":null,"high":null,"chanceFirst":null,"chanceTop":null,"rankLow":null,"rankHigh":null}],"components":[["A","B"]],"consistency":{"gci":null,"cr":null},"sensitivity":{"localWeight":0.5,"below":null,"above":null}},{"name":"Taste","parent":"Simulated hierarchy","status":"ranked","isAsked":true,"answers":1,"answersToConnect":0,"weight":0.5,"low":null,"high":null,"items":[{"name":"A","weight":0.5,"rank":1,"low":null,"high":null,"chanceFirst":null,"chanceTop":null,"rankLow":null,"rankHigh":null},{"name":"B","weight":0.5,"rank":1,"low":null,"high":null,"chanceFirst":null,"chanceTop":null,"rankLow":null,"rankHigh":null}],"components":[["A","B"]],"consistency":{"gci":null,"cr":null},"sensitivity":{"localWeight":0.5,"below":null,"above":null}}],"uncertainty":null,"settled":null,"outlook":null,"otherLeader":null,"isPreliminary":false,"warnings":[]}}', 0);
INSERT INTO surveys VALUES ('01A29139-0566-748C-84E9-32244F612AAC', 2, 'A test', '{"credentials":["0e68b99c283807d580887fec99c245ce593ad89d42493b2a0619c46cf665bdc5","9c1e92a5df107e0a3fb4847c6598dc2e5aacd90d402535a547caf24f09a3cf6f"],"resultsLinkHash":"5d360518ea9c09845cbb359a8916297540fe402a8b9d671f62cb1324df53b6a3","admitsExperts":false}', '5d360518ea9c09845cbb359a8916297540fe402a8b9d671f62cb1324df53b6a3', 0);
INSERT INTO surveys VALUES ('01A29139-1949-7F2F-A2A6-B54BDFA00EA0', 1, 'Simulated hierarchy', '{"credentials":["0e68b99c283807d580887fec99c245ce593ad89d42493b2a0619c46cf665bdc5","9c1e92a5df107e0a3fb4847c6598dc2e5aacd90d402535a547caf24f09a3cf6f"],"resultsLinkHash":null,"admitsExperts":false}', NULL, 0);
