from tests.processes import running_desk
from tests.shared import exhaustive

DESCRIBE = """
from django.db import connection
from django.db.migrations.recorder import MigrationRecorder

look = connection.introspection
print(sorted(MigrationRecorder(connection).applied_migrations()))
with connection.cursor() as cursor:
    # Django's own migration gives this unused table a wider id than its model does.
    for table in sorted(set(look.table_names()) - {"auth_group_permissions"}):
        columns = look.get_table_description(cursor, table)
        print(table, sorted((each.name, each.type_code, each.null_ok) for each in columns))
        rules = look.get_constraints(cursor, table).values()
        parts = ("columns", "unique", "foreign_key", "check")
        print(sorted(str([rule[part] for part in parts]) for rule in rules))
"""


@exhaustive
def test_a_new_database_is_the_same_as_one_that_ran_every_migration(tmp_path):
    schemas = []
    for command in ("init", "migrate"):
        (tmp_path / command).mkdir()
        with running_desk(tmp_path / command) as desk:
            desk.run(command)
            schemas.append(desk.python(DESCRIBE).splitlines())
    assert len(schemas[0]) > 100
    assert schemas[0] == schemas[1]
